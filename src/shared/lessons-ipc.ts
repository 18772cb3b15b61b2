export const lessonCommands = {};

export const lessonCalls = {};

export type LessonAnswers = object;

export type LessonEvents = object;
