import { z } from 'zod';
import { type NuError, parseNuError } from '../../nu/error-report';
import { quote } from '../../nu/strings';
import { capture } from '../capture';
import type { Job } from '../job';
import { commandSchema, optional, text } from './command-schema';
import { readReports } from './report-lines';

export const LOAD_TIME_LIMIT_MS = 15_000;
const MAX_CONSTANT_LENGTH = 2000;

const exportsSchema = z.object({
  description: text,
  commands: z.array(commandSchema),
  aliases: z.array(z.object({ name: z.string(), expansion: text, description: text })),
  submodules: z.array(z.object({ name: z.string(), description: text })),
});

const constantsSchema = z.array(
  z.object({
    name: z.string(),
    type: z.string(),
    value: optional.transform((value) =>
      value && value.length > MAX_CONSTANT_LENGTH
        ? `${value.slice(0, MAX_CONSTANT_LENGTH)}…`
        : value,
    ),
  }),
);

const sourcesSchema = z.array(z.object({ path: z.string(), text: z.string() }));

export type Description = z.infer<typeof exportsSchema> & {
  constants: z.infer<typeof constantsSchema>;
  /** The standard library's files. */
  sources: z.infer<typeof sourcesSchema>;
};

/** A module that parses has a description, even if the code that it runs when imported then fails. */
export interface Attempt {
  description?: Description;
  error?: NuError;
  timedOut?: boolean;
}

/** A script with a main is run through that; its other commands, and those that it imports, are its own business. */
function entryPoints(commands: Description['commands']): Description['commands'] {
  const mains = commands.filter(({ name }) => /^main( |$)/.test(name));
  return mains.length > 0 ? mains : commands;
}

/** Asks the job's Nushell, in its sandbox, what the job's modules export. */
export async function describe(
  job: Pick<Job, 'shell' | 'modules' | 'noSandbox'>,
  signal?: AbortSignal,
): Promise<Attempt> {
  const [first] = job.modules;
  const name = quote(first?.name ?? '');
  const code = (imports: string[]): string[] => [
    `__tidepool_describe ${name}`,
    ...(first?.loading === 'built-in' ? ['__tidepool_sources'] : []),
    // A script is only parsed: running it is what the user has yet to ask for.
    ...imports.filter((line) => line.startsWith('use')),
    `__tidepool_constants ${name} (__tidepool_variables)`,
    'exit 0',
    ...imports.filter((line) => !line.startsWith('use')),
  ];
  const { stdout, stderr, outcome, exitCode } = await capture(
    {
      ...job,
      timeoutMs: LOAD_TIME_LIMIT_MS,
      program: {
        kind: 'generated',
        helper: 'describe.nu',
        code: ({ imports }) => code(imports).join('\n'),
      },
    },
    signal,
  );
  const [exported] = readReports(stdout, 'exports', exportsSchema);
  const [constants] = readReports(stdout, 'constants', constantsSchema);
  const description = exported && {
    ...exported,
    commands: first?.loading === 'source' ? entryPoints(exported.commands) : exported.commands,
    constants: constants ?? [],
    sources: readReports(stdout, 'sources', sourcesSchema).flat(),
  };
  if (description && constants) return { description };
  const message =
    outcome === 'timed-out'
      ? `it did not finish loading within ${LOAD_TIME_LIMIT_MS / 1000} s`
      : `Nushell ended with exit code ${exitCode}`;
  return {
    description,
    timedOut: outcome === 'timed-out',
    error: (outcome === 'exited' && parseNuError(stderr)) || {
      message,
      text: stderr.trim().slice(-2000),
    },
  };
}
