import { z } from 'zod';

export const graphTabFields = { kind: z.literal('graph'), project: z.string() };

export const graphCommands = { 'graph.open': { title: 'Show Call Graph' } };

export const graphCalls = {};

export type GraphAnswers = object;

export type GraphEvents = object;
