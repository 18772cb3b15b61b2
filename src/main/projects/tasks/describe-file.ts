import { z } from 'zod';
import { TidepoolError } from '../../../shared/errors';
import { parseNuError, summarise } from '../../nu/error-report';
import { quote } from '../../nu/strings';
import { capture } from '../../runs/capture';
import { commandSchema, text } from '../../runs/fit/command-schema';
import { askCompleter } from '../../runs/fit/completer';
import { LOAD_TIME_LIMIT_MS } from '../../runs/fit/describe';
import { readReports } from '../../runs/fit/report-lines';
import type { Job } from '../../runs/job';
import { readTextFile } from '../../store/script-file';
import type { TaskFile } from './task-files';

export type Surroundings = Omit<Job, 'program' | 'grants' | 'limits'>;
export type DescribedCommand = z.infer<typeof commandSchema>;

const exportsSchema = z.object({
  commands: z.array(commandSchema),
  aliases: z.array(z.object({ name: z.string(), expansion: text, description: text })),
});

export function loadLine({ loading, path }: TaskFile): string {
  return loading === 'use' ? `use ${quote(path)} *` : `source ${quote(path)}`;
}

const reporting = (...lines: string[]): Job['program'] => ({
  kind: 'generated',
  helper: 'describe.nu',
  code: () => lines.join('\n'),
});

/** Nushell parses the file at its own path, in the sandbox, and runs none of it. */
export async function describeFile(
  source: TaskFile,
  around: Surroundings,
  signal?: AbortSignal,
): Promise<DescribedCommand[]> {
  const { encoding, hasBom } = readTextFile(source.path);
  if (encoding !== 'utf-8' || hasBom) {
    throw new TidepoolError('bad-file', `Nushell cannot read ${source.file} as it is encoded.`, {
      hint: 'Save it as UTF-8 without a byte order mark.',
    });
  }
  const program = reporting('__tidepool_describe ""', 'exit 0', loadLine(source));
  const ended = await capture({ ...around, program, timeoutMs: LOAD_TIME_LIMIT_MS }, signal);
  signal?.throwIfAborted();
  const [exported] = readReports(ended.stdout, 'exports', exportsSchema);
  if (!exported) {
    const error = parseNuError(ended.stderr);
    const why = error ? summarise(error) : `it ended with exit code ${ended.exitCode}`;
    const message = `${source.file} does not load on Nushell ${around.shell.version}: ${why}.`;
    throw new TidepoolError('module-load', message, { detail: error?.text ?? ended.stderr.trim() });
  }
  const { commands, aliases } = exported;
  if (source.loading === 'source') return commands.filter(({ name }) => /^main( |$)/.test(name));
  const bare = { help: '', parameters: [], pipeline: [], examples: [] };
  return [
    ...commands,
    ...aliases.map(({ name, description, expansion }) => ({
      ...(commands.find((one) => one.name === expansion) ?? bare),
      name,
      description: description || `Alias for \`${expansion}\``,
    })),
  ];
}

/** A completer is usually private, so the file is sourced even if it is a module. */
export function completeIn(
  source: TaskFile,
  around: Surroundings,
  command: string,
  completer: string,
  signal?: AbortSignal,
): Promise<string[]> {
  return askCompleter(command, completer, signal, (call) => ({
    ...around,
    program: reporting(
      `source ${quote(source.path)}`,
      `__tidepool_report choices (${call})`,
      'exit 0',
    ),
  }));
}
