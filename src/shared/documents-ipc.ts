import { z } from 'zod';
import type { Proposal } from './embeds-ipc';
import type { Progress } from './progress';
import { runRequestSchema } from './run-request';
import type { CapturedValue } from './value';

export const isMarkdownFile = (name: string): boolean => /\.(md|markdown)$/i.test(name);

export const documentCommands = {
  'documents.toggleSource': { title: 'Edit the Markdown Beside Its Page' },
  'documents.runFence': { title: 'Run the Fence at the Cursor' },
  'documents.present': { title: 'Present This Page', shortcut: 'F5' },
  'documents.refresh': { title: 'Refresh the Page’s Outputs…' },
  'documents.convert': { title: 'Convert Between Script and Page' },
};

const tabId = z.uuid();
const page = z.strictObject({
  tabId,
  path: z.string().optional(),
  text: z.string(),
  ...runRequestSchema.pick({ nuVersion: true, noSandbox: true }).shape,
});

export const documentCalls = {
  'documents.run': page.extend({
    /** Code to run in place of a fence's, by the fence's line. */
    edits: z.record(z.string(), z.string()),
    /** The line of the last fence to run. */
    through: z.int().optional(),
    /** The text is the README of the tab's module, which is then loaded. */
    isReadme: z.boolean().optional(),
  }),
  'documents.refresh': page,
  'documents.stop': z.strictObject({ tabId }),
  'documents.convert': z.strictObject({ name: z.string(), text: z.string() }),
};

export interface FenceResult {
  /** That of the fence. */
  line: number;
  hasFailed: boolean;
  /** What each of its paragraphs printed, its value included, and then any error. */
  outputs: string[];
  /** The last one that it gave. */
  value?: Omit<CapturedValue, 'source'>;
  /** Absent if it never began. */
  durationMs?: number;
}

export interface DocumentAnswers {
  'documents.run': { nuVersion: string; results: FenceResult[] };
  'documents.refresh': Proposal;
  'documents.convert': { name: string; text: string };
}

export interface DocumentEvents {
  'documents.progress': { tabId: string; progress: Progress };
}
