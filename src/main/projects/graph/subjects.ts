import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import type { InspectSettings } from '../../../shared/module-page';
import type { FetchOptions } from '../../../shared/progress';
import { findProjectRoot, manifestFileIn } from '../../modules/project-root';
import { resolveProject } from '../../runs/plan-project';
import { resolveShell } from '../../shells/resolve';
import { isInside } from '../../store/containment';
import { readScript } from '../../store/script-file';
import { holdsHome } from '../holds-home';
import type { Subject } from './analysis';
import { testPlacesIn } from './test-places';

const MAX_FILES = 2000;
const PASSED_OVER = /^(\..*|node_modules|nu_modules)$/;

const isFolder = (path: string): boolean => statSync(path).isDirectory();

/** Links are left out: they may lead anywhere. */
function filesBelow(root: string, { onNotice }: FetchOptions): string[] {
  const [folders, files] = [[root], [] as string[]];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (PASSED_OVER.test(entry.name)) continue;
        if (entry.isDirectory()) folders.push(join(folder, entry.name));
        if (entry.isFile() && entry.name.endsWith('.nu')) files.push(join(folder, entry.name));
      }
    } catch (error) {
      if (folder === root) throw error;
      onNotice?.(`${folder} cannot be read, and is left out.`);
    }
    if (files.length > MAX_FILES)
      throw new TidepoolError('bad-file', `${root} holds more than ${MAX_FILES} .nu files.`, {
        hint: 'Choose a folder inside it.',
      });
  }
  return files.sort();
}

/** With no manifest, the repository: its `tests/` and what is imported through `..` lie there. */
function rootOf(path: string): string {
  const project = findProjectRoot(path);
  if (manifestFileIn(project)) return project;
  for (let folder = project; !holdsHome(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) break;
  }
  return project;
}

function commonFolder([first = '', ...others]: string[]): string {
  let folder = first;
  while (!others.every((other) => isInside(folder, other))) {
    folder = dirname(folder);
    if (holdsHome(folder) || folder === dirname(folder))
      throw new TidepoolError('usage', 'These paths are too far apart for one graph.', {
        hint: 'Name the files and folders of one project.',
      });
  }
  return folder;
}

async function inProject(
  files: Pick<Subject, 'root' | 'listed' | 'tests'>,
  { nuVersion, noSandbox = false }: InspectSettings,
  options: FetchOptions,
): Promise<Subject> {
  const project = files.root;
  const resolved = await resolveProject({ project, nuVersion, noSandbox }, options).catch(
    async (error: unknown) => {
      // One unreadable file must not hide the others. With no manifest, only a guessed module is lost.
      if (toErrorReport(error).code !== 'bad-file' || manifestFileIn(project)) throw error;
      return { shell: await resolveShell(nuVersion, options), modules: [] };
    },
  );
  return { ...files, ...resolved, project, noSandbox };
}

export function projectSubject(
  project: string,
  settings: InspectSettings,
  options: FetchOptions,
): Promise<Subject> {
  const root = realpathSync.native(project);
  const listed = filesBelow(root, options);
  return inProject({ root, listed, tests: testPlacesIn(root) }, settings, options);
}

/** Files and folders. Tests count wherever they stand in the project. */
export function pathsSubject(
  paths: string[],
  settings: InspectSettings,
  options: FetchOptions,
): Promise<Subject> {
  const roots = paths.map(rootOf);
  const real = paths.map((path) => realpathSync.native(path));
  // A file that was named must be readable, where one in a folder is only reported.
  for (const path of real) if (!isFolder(path)) readScript(path);
  const listed = real.flatMap((path) => (isFolder(path) ? filesBelow(path, options) : path));
  if (listed.length === 0)
    throw new TidepoolError('bad-file', `There is no .nu file in ${paths.join(' or ')}.`);
  const folders = real.map((path) => (isFolder(path) ? path : dirname(path)));
  const tests = [...new Set([...roots, ...folders])].flatMap(testPlacesIn);
  return inProject({ root: commonFolder(roots), listed, tests }, settings, options);
}
