import { z } from 'zod';

export const referenceTabFields = { kind: z.literal('reference') };

export const referenceCommands = {};

export const referenceCalls = {};

export type ReferenceAnswers = object;

export type ReferenceEvents = object;
