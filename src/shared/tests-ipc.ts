import { z } from 'zod';

export const testsTabFields = { kind: z.literal('tests'), project: z.string() };

export const testCommands = { 'tests.open': { title: 'Show Tests' } };

export const testCalls = {};

export type TestAnswers = object;

export type TestEvents = object;
