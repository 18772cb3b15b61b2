import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { TidepoolError } from '../../../shared/errors';
import { missingImport, parseNuError, summarise } from '../../nu/error-report';
import { quote } from '../../nu/strings';
import { capture, type Captured } from '../../runs/capture';
import { commandSchema, text } from '../../runs/fit/command-schema';
import { askCompleter } from '../../runs/fit/completer';
import { LOAD_TIME_LIMIT_MS } from '../../runs/fit/describe';
import { readReports } from '../../runs/fit/report-lines';
import type { Job } from '../../runs/job';
import { isInside } from '../../store/containment';
import { importPath, type TaskFile } from './task-files';

export type Surroundings = Omit<Job, 'program' | 'grants' | 'limits'> & { readable?: string[] };
export type DescribedCommand = z.infer<typeof commandSchema>;

const exportsSchema = z.object({
  commands: z.array(commandSchema),
  aliases: z.array(z.object({ name: z.string(), expansion: text, description: text })),
});

/** Toolkits often import a checkout that lies beside the project. */
export class HiddenImport extends TidepoolError {
  constructor(
    file: string,
    readonly path: string,
  ) {
    super('dependency', `${file} imports ${path}, which is outside the project.`);
  }
}

function loadFailure({ file }: TaskFile, around: Surroundings, ended: Captured): TidepoolError {
  const error = parseNuError(ended.stderr);
  const imported = error && missingImport(error);
  const path = imported && error.file && resolve(dirname(error.file), imported);
  const shown = [around.project ?? [], around.readable ?? []].flat();
  if (path && existsSync(path) && !shown.some((folder) => isInside(folder, path)))
    return new HiddenImport(file, path);
  const why = error ? summarise(error) : `it ended with exit code ${ended.exitCode}`;
  return new TidepoolError(
    'module-load',
    `${file} does not load on Nushell ${around.shell.version}: ${why}.`,
    { detail: error?.text ?? ended.stderr.trim() },
  );
}

function loadLine(source: TaskFile): string {
  const path = quote(importPath(source));
  return source.loading === 'use' ? `use ${path} *` : `source ${path}`;
}

const reporting = (...lines: string[]): Job['program'] => ({
  kind: 'generated',
  helper: 'describe.nu',
  // Newer versions list an imported `main x` under this name, which describe.nu leaves out.
  fileName: '__tidepool',
  code: () => lines.join('\n'),
});

/** Nushell parses the file at its own path, in the sandbox, and runs none of it. */
export async function describeFile(
  source: TaskFile,
  around: Surroundings,
  signal?: AbortSignal,
): Promise<DescribedCommand[]> {
  const program = reporting('__tidepool_describe ""', 'exit 0', loadLine(source));
  const ended = await capture({ ...around, program, timeoutMs: LOAD_TIME_LIMIT_MS }, signal);
  const [exported] = readReports(ended.stdout, 'exports', exportsSchema);
  if (!exported) throw loadFailure(source, around, ended);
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
