export const projectCommands = {};

export const projectCalls = {};

export type ProjectAnswers = object;

export type ProjectEvents = object;
