import { z } from 'zod';
import { runRequestSchema } from './run-request';
import { plainGrantsSchema } from './tab-access';

export const runSummarySchema = z.object({
  id: z.uuid(),
  name: z.string(),
  startedAt: z.iso.datetime(),
  nuVersion: z.string(),
  outcome: z.enum(['exited', 'stopped', 'timed-out']),
  exitCode: z.number(),
  totalMs: z.number(),
});

const timedBlock = z.object({
  kind: z.enum(['statements', 'main']),
  label: z.string(),
  code: z.string().optional(),
  startLine: z.number(),
  endLine: z.number(),
  startMs: z.number(),
  durationMs: z.number(),
  status: z.enum(['ok', 'failed', 'stopped', 'skipped']),
});

const optionalText = z.string().optional();

export const pastRunSchema = runSummarySchema.extend({
  /** Pinned to the Nushell and the commits that it ran on. */
  request: runRequestSchema.omit({ grants: true, noSandbox: true }),
  input: optionalText,
  sandboxed: z.boolean(),
  modules: z.array(z.object({ name: z.string(), tag: optionalText, commit: optionalText })),
  grants: plainGrantsSchema,
  typedVariables: z.array(z.string()),
  draftFolder: optionalText,
  contacts: z.array(z.object({ host: z.string(), port: z.number(), allowed: z.boolean() })),
  blocks: z.array(timedBlock),
  slowedBy: z.enum(['capture', 'deep']).optional(),
  output: z.string(),
  /** `output` is only the end of it. */
  outputCut: z.boolean(),
});

export type RunSummary = z.infer<typeof runSummarySchema>;
export type PastRun = z.infer<typeof pastRunSchema>;
