import { z } from 'zod';

export const documentTabFields = { kind: z.literal('document') };

export const documentCommands = {};

export const documentCalls = {};

export type DocumentAnswers = object;

export type DocumentEvents = object;
