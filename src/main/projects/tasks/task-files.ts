import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { findDeclarations, isImportable } from '../../nu/declarations';
import { isInside } from '../../store/containment';
import { readScript } from '../../store/script-file';

export const TOOLKITS = ['toolkit.nu', 'toolkit/mod.nu'];
const MAX_DEPTH = 3;
const MAX_FOLDERS = 1000;
const PASSED_OVER = /^(\..*|node_modules|target|vendor|tests?|fixtures|testdata|assets)$/;

/** A file that has tasks. Which, and with what parameters, is for Nushell to say. */
export interface TaskFile {
  /** From the project's root, with forward slashes. */
  file: string;
  path: string;
  text: string;
  /** A module's tasks are its exports; a script's are its `main` and the subcommands of that. */
  loading: 'use' | 'source';
  /** The first word of its tasks' names. A toolkit has none. */
  prefix?: string;
}

/** Imported by its file, a folder's module would be called `mod`. */
export function importPath({ path, loading }: TaskFile): string {
  return loading === 'use' ? path.replace(/[\\/]mod\.nu$/, '') : path;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The nearest to the root first. */
function listScripts(root: string): string[] {
  const folders = [''];
  const scripts: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder))) {
      const path = posix.join(folder, entry.name);
      if (entry.isFile() && /(?<!^mod)\.nu$/.test(entry.name)) scripts.push(path);
      const hasRoom = path.split('/').length <= MAX_DEPTH && folders.length < MAX_FOLDERS;
      if (entry.isDirectory() && hasRoom && !PASSED_OVER.test(entry.name)) folders.push(path);
    }
  }
  return scripts;
}

function readInside(root: string, file: string): Pick<TaskFile, 'file' | 'path' | 'text'>[] {
  try {
    const path = realpathSync.native(join(root, file));
    return isInside(root, path) ? [{ file, path, text: readScript(path) }] : [];
  } catch {
    return [];
  }
}

function hasSubcommands(text: string): boolean {
  if (!/\bdef\b.*\bmain\b/.test(text)) return false;
  const declarations = findDeclarations(text);
  // A script that does not parse must show its error, and not just lose its tasks.
  if (declarations.length === 0) return /^(export )?def (--\w+ )*["'`]main /m.test(text);
  return declarations.some(
    (one) => one.kind === 'command' && one.within.length === 0 && one.name.startsWith('main '),
  );
}

/** Reads text only, and runs nothing. The toolkit comes first, and may be both a script and a module. */
export function findTaskFiles(root: string): TaskFile[] {
  const toolkit = TOOLKITS.flatMap((file) => readInside(root, file))
    .slice(0, 1)
    .flatMap((found): TaskFile[] => {
      const isModule = isImportable(found.text);
      const isScript = !isModule || hasSubcommands(found.text);
      return [
        ...(isScript ? [{ ...found, loading: 'source' as const }] : []),
        ...(isModule ? [{ ...found, loading: 'use' as const }] : []),
      ];
    });
  const scripts = listScripts(root)
    .filter((file) => !TOOLKITS.includes(file))
    .flatMap((file) => readInside(root, file))
    .filter(({ text }) => hasSubcommands(text));
  const stems = scripts.map(({ file }) => posix.basename(file, '.nu'));
  return [
    ...toolkit,
    ...scripts.map((script, index): TaskFile => {
      const stem = stems[index] ?? '';
      const isUnique = stems.indexOf(stem) === stems.lastIndexOf(stem);
      return { ...script, loading: 'source', prefix: isUnique ? stem : script.file.slice(0, -3) };
    }),
  ];
}
