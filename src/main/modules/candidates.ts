import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decodeText } from '../store/text-encoding';
import { listTree } from './tree';

const MAX_SCANNED_BYTES = 1_000_000;
const AUXILIARY_FOLDER =
  /(^|\/)(\.[^/]+|tests?|spec|examples?|fixtures?|docs?|demos?|bench(es|marks?)?|vendor|node_modules|target|toolkit)\//;
const AUXILIARY_FILE =
  /(^|\/)(toolkit|build|install|release|tests?|demo|examples?|env|config|test[-_][^/]*|[^/]*[-_]tests?)\.nu$/;

/** Tests, examples and tooling, which are a repository's module only if it has no other. */
export function isAuxiliary(path: string): boolean {
  return AUXILIARY_FOLDER.test(`${path}/`) || AUXILIARY_FILE.test(path);
}

/** `nu-foo`, `foo.nu` and `foo` are one name. */
function essence(name: string): string {
  return name
    .toLowerCase()
    .replace(/^nu(shell)?[-_]|[-_.]nu(shell)?$/g, '')
    .replace(/[-_]/g, '');
}

function definesSomething(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_SCANNED_BYTES) return false;
  return /^\s*(export[\s-]|def\s+(--\w+\s+)*["']?main\b)/m.test(
    decodeText(readFileSync(path))?.text ?? '',
  );
}

function hasAncestorIn(folders: Set<string>, path: string): boolean {
  const parts = path.split('/');
  return path !== '' && parts.some((_, count) => folders.has(parts.slice(0, count).join('/')));
}

/**
 * The folders with a `mod.nu`, and the loose `.nu` files, below `folder`: the likeliest to be the
 * module first. `names` are what it might be called, the surest first.
 */
export function findCandidates(folder: string, names: string[]): string[] {
  const files = listTree(folder)
    .map(({ path }) => path)
    // What is installed there belongs to other modules.
    .filter((path) => path.endsWith('.nu') && !path.split('/').includes('.nu-env'));
  const moduleFolders = new Set(
    files
      .filter((path) => posix.basename(path) === 'mod.nu')
      .map((path) => path.replace(/\/?mod\.nu$/, '')),
  );
  const looseFiles = files.filter((path) => !hasAncestorIn(moduleFolders, path));
  const definingFiles = looseFiles.filter((path) => definesSomething(join(folder, path)));
  const outermost = [...moduleFolders].filter((path) => !hasAncestorIn(moduleFolders, path));

  const wanted = names.map(essence);
  const rank = (path: string): number[] => {
    const isFolder = moduleFolders.has(path);
    const nameRank = wanted.indexOf(essence(posix.basename(path)));
    const isEntryPoint = /(^|\/)(main|lib|init|index)\.nu$/.test(path);
    return [
      +isAuxiliary(path),
      nameRank < 0 ? wanted.length : nameRank,
      +!isFolder,
      path.split('/').length,
      +!isEntryPoint,
    ];
  };
  return [
    ...outermost,
    ...(definingFiles.length + outermost.length > 0 ? definingFiles : looseFiles),
  ]
    .map((path) => ({ path, ranks: rank(path) }))
    .sort((a, b) => a.ranks.map((value, index) => value - (b.ranks[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ path }) => path);
}
