import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import type { CommandSignature } from '../../shared/signature';
import { capture } from './capture';
import type { Job } from './job';

const TIME_LIMIT_MS = 20_000;
const DESCRIPTION_LINE = /^__tidepool_description (.*)$/gm;

const absentIfNull = z
  .string()
  .nullish()
  .transform((value) => value ?? undefined);

// The module's own code ran in the process that printed this.
const descriptionSchema = z.object({
  commands: z.array(
    z.object({
      name: z.string(),
      description: z.string(),
      parameters: z.array(
        z.object({
          name: z.string(),
          kind: z.enum(['positional', 'rest', 'named', 'switch']),
          type: z.string(),
          required: z.boolean(),
          shortFlag: absentIfNull,
          description: z.string(),
          defaultValue: absentIfNull,
        }),
      ),
    }),
  ),
});

function parseDescription(stdout: string): CommandSignature[] | undefined {
  try {
    const line = [...stdout.matchAll(DESCRIPTION_LINE)].at(-1)?.[1] ?? '';
    // Nushell's `to json` leaves some control characters unescaped.
    const json = line.replace(/[\x00-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1));
    return descriptionSchema.parse(JSON.parse(json)).commands.filter(({ name }) => name !== 'main');
  } catch {
    return undefined;
  }
}

/** Asks the job's Nushell, in its sandbox, what the job's module exports. */
export async function describeModule(
  job: Omit<Job, 'program'>,
  signal?: AbortSignal,
): Promise<CommandSignature[]> {
  const program = { kind: 'call', call: '__tidepool_describe', helper: 'describe.nu' } as const;
  const { stdout, stderr, outcome } = await capture(
    { ...job, program, timeoutMs: TIME_LIMIT_MS },
    signal,
  );
  const commands = parseDescription(stdout);
  if (commands) return commands;
  const problem =
    outcome === 'timed-out'
      ? `did not finish loading within ${TIME_LIMIT_MS / 1000} s`
      : 'does not load';
  throw new TidepoolError(
    'module-load',
    `${job.modules[0]?.name} ${problem} on Nushell ${job.shell.version}.`,
    {
      detail: stderr.trim() || undefined,
      hint: 'It may need another Nushell version: choose one, or pass --nu-version.',
    },
  );
}
