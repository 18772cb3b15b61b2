import pMap from 'p-map';
import type { Grants } from '../../../shared/access';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { Task, TaskListing, TaskProblem } from '../../../shared/tasks';
import { readManifest } from '../../modules/manifests/read';
import { resolveModule } from '../../modules/resolve';
import { findDeclarations } from '../../nu/declarations';
import { findHeader } from '../../nu/header';
import { LineIndex } from '../../nu/lines';
import { findFit } from '../../runs/fit/fit';
import { type ProjectRequest, resolveProject } from '../../runs/plan-project';
import { needsOf, resolveNeeds } from '../../runs/script-needs';
import { checkGrants } from '../../sandbox/grants';
import {
  type DescribedCommand,
  describeFile,
  HiddenImport,
  type Surroundings,
} from './describe-file';
import { findTaskFiles, type TaskFile } from './task-files';

const FILES_AT_ONCE = 4;

export interface TasksRequest extends ProjectRequest {
  /** The paths that the tasks' runs may read, and so import from. */
  readable?: string[];
}

export interface FoundTask {
  task: Omit<Task, 'parameters'> & Pick<DescribedCommand, 'parameters'>;
  source: TaskFile;
  around: Surroundings;
}

export interface Catalog {
  found: FoundTask[];
  problems: TaskProblem[];
}

function nameOf(command: string, { prefix }: TaskFile): string {
  const own = command.replace(/^(main|toolkit)( |$)/, '');
  return [prefix, own].filter(Boolean).join(' ') || 'toolkit';
}

async function tasksIn(
  source: TaskFile,
  around: Surroundings,
  signal?: AbortSignal,
): Promise<FoundTask[]> {
  const commands = await describeFile(source, around, signal);
  const lines = new LineIndex(source.text);
  const declarations = findDeclarations(source.text);
  return commands.map((command) => {
    const declared = declarations.find(({ name }) =>
      [name, name.replace(/^main\b/, 'toolkit')].includes(command.name),
    );
    const task = {
      ...command,
      name: nameOf(command.name, source),
      command: command.name,
      file: source.file,
      line: declared && lines.lineAt(declared.offset),
      nuVersion: around.shell.version,
    };
    return { task, source, around };
  });
}

/** A toolkit is often older or newer than the module beside it, and then gets a Nushell of its own. */
async function refit(
  source: TaskFile,
  around: Surroundings,
  request: ProjectRequest,
  options: FetchOptions,
): Promise<Surroundings | undefined> {
  const { project, nuVersion: requirement } = request;
  if (requirement === undefined && readManifest(project, '').nuVersion) return undefined;
  const toolkit = await resolveModule({ source: source.path }, options);
  const modules = [{ ...toolkit, dependencies: around.modules }];
  const fit = await findFit({ modules, requirement, noSandbox: around.noSandbox }, options);
  if (!fit.description || fit.shell.id === around.shell.id) return undefined;
  if (fit.reason) options.onNotice?.(fit.reason);
  return { ...around, ...(await resolveProject({ ...request, nuVersion: fit.shell.id }, options)) };
}

/** Asks Nushell for the tasks of a project's files. One that fails does not hide the others. */
export async function readTasks(
  request: TasksRequest,
  options: FetchOptions,
  files = findTaskFiles(request.project),
): Promise<Catalog> {
  if (files.length === 0) return { found: [], problems: [] };
  const { project, nuVersion, noSandbox = false, readable } = request;
  const usual = { project, noSandbox, readable, ...(await resolveProject(request, options)) };

  async function read(source: TaskFile): Promise<FoundTask[]> {
    if (findHeader(source.text)) {
      const script = { project, nuVersion, noSandbox, path: source.path };
      const own = await resolveNeeds(await needsOf(source.text), script, options);
      return tasksIn(source, { ...usual, ...own }, options.signal);
    }
    return tasksIn(source, usual, options.signal).catch(async (error: unknown) => {
      const mayFitElsewhere = !source.prefix && toErrorReport(error).code === 'module-load';
      const other =
        mayFitElsewhere && (await refit(source, usual, request, options).catch(() => undefined));
      if (!other) throw error;
      return tasksIn(source, other, options.signal);
    });
  }

  const problems = new Map<string, TaskProblem>();
  const byFile = await pMap(
    files,
    (source) =>
      read(source).catch((failure: unknown) => {
        options.signal?.throwIfAborted();
        if (!(failure instanceof TidepoolError) || failure.report.code === 'no-sandbox')
          throw failure;
        const needsToRead = failure instanceof HiddenImport ? failure.path : undefined;
        problems.set(source.file, { file: source.file, error: failure.report, needsToRead });
        return [];
      }),
    { concurrency: FILES_AT_ONCE },
  );
  const place = ({ source, task }: FoundTask): string => `${source.prefix ? 1 : 0}${task.name}`;
  const all = byFile.flat().sort((a, b) => place(a).localeCompare(place(b)));
  return {
    found: all.filter((one) => one === all.find(({ task }) => task.name === one.task.name)),
    problems: [...problems.values()].sort((a, b) => a.file.localeCompare(b.file)),
  };
}

/** Throws if one is gone. */
export function readablePaths({ read = [], write = [] }: Grants): string[] {
  checkGrants({ read, write });
  return [...read, ...write];
}

export function listingOf({ found, problems }: Catalog): TaskListing {
  return { tasks: found.map(({ task }) => task), problems };
}
