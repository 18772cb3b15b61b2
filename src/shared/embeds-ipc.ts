import { z } from 'zod';
import type { Progress } from './progress';
import type { Revision } from './revision';
import { runSettingsSchema } from './run-request';

export const embedCommands = {
  'embeds.refresh': { title: 'Refresh Outputs and Examples…' },
  'embeds.refreshOutputs': { title: 'Refresh Outputs Only…' },
  'embeds.refreshExamples': { title: 'Refresh Examples Only…' },
  'embeds.remove': { title: 'Remove Outputs…' },
  'embeds.makeTests': { title: 'Turn Examples into Tests…' },
  'embeds.append': { title: 'Append Shell Commands to a Script…' },
  'embeds.saveEntries': { title: 'Save Shell Commands as a New Script…' },
  'embeds.dropEntries': { title: 'Discard the Kept Shell Commands' },
};

/** Under capture points, after `@example … --result`, and under `# > command`. */
const EMBED_PARTS = ['outputs', 'examples', 'docstrings'] as const;
export type EmbedPart = (typeof EMBED_PARTS)[number];

const script = z.strictObject({ text: z.string(), path: z.string().optional() });

/** Only `embeds.write` changes a file. */
export const embedCalls = {
  'embeds.refresh': script.extend({
    tabId: z.uuid(),
    only: z.array(z.enum(EMBED_PARTS)).optional(),
    settings: runSettingsSchema,
  }),
  'embeds.cancel': z.undefined(),
  'embeds.remove': script,
  /** These two ask for the file in a native dialog. */
  'embeds.makeTests': script.required(),
  'embeds.append': z.strictObject({
    entries: z.array(z.strictObject({ code: z.string(), output: z.string().optional() })).min(1),
    isNewFile: z.boolean(),
  }),
  'embeds.write': z.strictObject({
    path: z.string(),
    before: z.string().optional(),
    after: z.string(),
  }),
};

export interface Proposal extends Revision {
  /** Missing for an untitled script. */
  path?: string;
  notices: string[];
}

export interface EmbedAnswers {
  'embeds.refresh': Proposal;
  'embeds.remove': Proposal;
  'embeds.makeTests': Proposal;
  'embeds.append': Proposal;
}

export interface EmbedEvents {
  'embeds.progress': Progress;
}
