import { relative } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import { posixQuote } from '../../shared/posix-quote';
import type { RunRequest } from '../../shared/run-request';
import { findProjectRoot } from '../modules/project-root';
import { inputLiteral } from '../nu/input-literal';
import { type Catalog, listingOf, readablePaths, readTasks } from '../projects/tasks/catalog';
import { findTaskFiles, type TaskFile } from '../projects/tasks/task-files';
import { findTask, taskRequest } from '../projects/tasks/task-run';
import { isInside } from '../store/containment';
import { flagsFor, grantsOf } from './access-options';
import { printColumns } from './columns';
import { printError, printJson, printNotice } from './messages';
import { requestOf, type RunOptions, shellSettingsOf } from './options';
import { runWithOptions } from './run';
import { fetching } from './with-progress';

export interface TaskOptions extends RunOptions {
  in?: string;
  input?: string;
  json?: boolean;
  watch?: string[];
}

async function read(project: string, options: TaskOptions, files?: TaskFile[]): Promise<Catalog> {
  const readable = readablePaths(grantsOf(options));
  const request = { project, readable, ...shellSettingsOf(options) };
  const catalog = await fetching(options, (fetch) => readTasks(request, fetch, files));
  for (const { error, needsToRead: value } of catalog.problems)
    if (value) error.hint = `To allow that, pass ${flagsFor([{ kind: 'read', value }])}`;
  return catalog;
}

async function listTasks(project: string, options: TaskOptions): Promise<void> {
  const { tasks, problems } = listingOf(await read(project, options));
  if (options.json) printJson({ project, tasks, problems });
  else if (tasks.length > 0)
    printColumns(tasks.map(({ name, description }) => [name, description.split('\n')[0] ?? '']));
  else if (problems.length === 0)
    printNotice(
      `${project} has no tasks. Export commands from a toolkit.nu, or give a script subcommands such as "main build".`,
    );
  for (const { error } of problems) printError(error);
  if (problems.length > 0) process.exitCode = EXIT_CODES.error;
}

async function planTask(
  project: string,
  words: string[],
  options: TaskOptions,
): Promise<RunRequest> {
  const files = findTaskFiles(project).filter(
    ({ prefix }) => prefix === undefined || `${words.join(' ')} `.startsWith(`${prefix} `),
  );
  const [found, args] = findTask(await read(project, options, files), words);
  const piped = options.input === undefined ? undefined : inputLiteral(options.input);
  const request = taskRequest(found, args, { piped, takesStdin: options.stdin });
  return { ...requestOf(request.target, options), ...request };
}

export async function taskCommand(words: string[], options: TaskOptions): Promise<void> {
  const project = findProjectRoot(options.in ?? '.');
  if (words.length === 0) {
    if (options.watch) throw new TidepoolError('usage', '--watch needs the name of a task.');
    return listTasks(project, options);
  }
  if (options.json)
    throw new TidepoolError('usage', '--json lists the tasks, so it takes no name.');
  const plan = (): Promise<RunRequest> => planTask(project, words, options);
  if (options.watch)
    return (await import('./task-watch')).watchTask(project, options.watch, plan, options);
  const result = await runWithOptions(await plan(), options);
  const wishes = (result.outcome !== 'error' && result.wishes) || [];
  if (wishes.some(({ kind, value }) => kind === 'write' && isInside(project, value)))
    printNotice(
      `To let it write to a copy instead, pass --draft ${posixQuote(relative('.', project) || '.')}`,
    );
}
