export const sharingCommands = {};

export const sharingCalls = {};

export type SharingAnswers = object;

export type SharingEvents = object;
