import { z } from 'zod';

export const tasksTabFields = { kind: z.literal('tasks'), project: z.string() };

export const taskCommands = { 'tasks.openPanes': { title: 'Open Task Panes' } };

export const taskCalls = {};

export type TaskAnswers = object;

export type TaskEvents = object;
