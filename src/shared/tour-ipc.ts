import { z } from 'zod';

export const tourCommands = {
  'tour.start': { title: 'Take the Tour' },
};

export const tourCalls = {
  /** True the first time that it is ever asked. */
  'tour.claimFirstShowing': z.undefined(),
  'tour.examples': z.undefined(),
};

export interface GalleryExample {
  name: string;
  title: string;
  summary: string;
  text: string;
}

export interface TourAnswers {
  'tour.claimFirstShowing': boolean;
  'tour.examples': GalleryExample[];
}
