export const tourCommands = {};

export const tourCalls = {};

export type TourAnswers = object;

export type TourEvents = object;
