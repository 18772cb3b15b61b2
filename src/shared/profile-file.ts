import { z } from 'zod';
import { TidepoolError } from './errors';
import type { Profile } from './profile';
import { PROFILE_FORMAT_VERSION } from './profile-export';

const ms = z.number();
const index = z.int().nonnegative();

const callSpan = z.object({
  name: z.string(),
  kind: z.enum(['built-in', 'custom', 'external', 'stream']),
  block: index,
  depth: index.max(1000),
  startMs: ms,
  durationMs: ms,
  selfMs: ms,
  file: index,
  line: index,
});

const profileSchema: z.ZodType<Profile> = z.object({
  nuVersion: z.string(),
  exitCode: z.int(),
  totalMs: ms,
  blocks: z.array(
    z.object({
      kind: z.enum(['statements', 'main']).default('statements'),
      label: z.string().default(''),
      code: z.string().optional(),
      startLine: index,
      endLine: index,
      startMs: ms,
      durationMs: ms,
      status: z.enum(['ok', 'failed', 'stopped', 'skipped']),
    }),
  ),
  phases: z
    .array(z.object({ name: z.enum(['resolve', 'download', 'start', 'parse']), durationMs: ms }))
    .optional(),
  samples: z
    .array(z.object({ atMs: ms, memoryBytes: z.number(), cpuMs: ms.optional() }))
    .optional(),
  deep: z
    .object({
      files: z.array(z.object({ path: z.string(), text: z.string() })),
      spans: z.array(callSpan),
      maxDepth: index,
      cutBy: z.enum(['depth', 'size']).optional(),
    })
    .optional(),
  slowedBy: z.enum(['capture', 'deep']).optional(),
});

function refuse(reason: string, hint?: string): never {
  throw new TidepoolError('bad-file', `Cannot open that profile: ${reason}.`, { hint });
}

/** Reads what `exportProfile` wrote as JSON. */
export function parseProfileFile(text: string): Profile {
  let stored: Record<string, unknown>;
  try {
    stored = Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    refuse('it is not JSON');
  }
  if ('traceEvents' in stored || 'profiles' in stored)
    refuse(
      'it was exported for another viewer',
      "Open it there, or use one saved in Tidepool's own JSON.",
    );
  if (Number(stored.formatVersion) > PROFILE_FORMAT_VERSION)
    refuse('it was saved by a newer Tidepool');
  const { data, error } = profileSchema.safeParse(stored);
  return data ?? refuse(`its ${error?.issues[0]?.path.join('.')} is missing or wrong`);
}
