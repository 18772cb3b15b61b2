import { z } from 'zod';
import { readGallery } from '../../lessons/gallery';
import { StoredDocument } from '../../store/stored-document';
import type { Handlers } from '../gateway';

const tour = new StoredDocument({
  file: 'tour.json',
  version: 1,
  schema: z.object({ shown: z.boolean() }),
  initial: () => ({ shown: false }),
});

export function tourHandlers(): Handlers<'tour'> {
  return {
    'tour.claimFirstShowing'() {
      if (tour.read().shown) return false;
      tour.update(() => ({ shown: true }));
      return true;
    },
    'tour.examples': readGallery,
  };
}
