import { z } from 'zod';
import type { Reference } from './reference';
import { runRequestSchema } from './run-request';

export const referenceTabFields = {
  kind: z.literal('reference'),
  /** A command's name. */
  selected: z.string().optional(),
  /** The `Shell.id` of the version that the tab's is compared with. */
  against: z.string().optional(),
};

export const referenceCommands = {
  'reference.open': { title: 'Nushell Reference' },
  'reference.lookUp': { title: 'Look up the Command at the Cursor', shortcut: 'F1' },
  'reference.compare': { title: 'Compare the Reference with Another Version…' },
};

export const referenceCalls = {
  'reference.read': runRequestSchema.pick({ nuVersion: true, noSandbox: true }),
};

export interface ReferenceAnswers {
  'reference.read': Reference;
}
