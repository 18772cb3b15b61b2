export const embedCommands = {};

export const embedCalls = {};

export type EmbedAnswers = object;

export type EmbedEvents = object;
