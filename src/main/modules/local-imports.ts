import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findImports, findPathParts } from '../nu/imports';
import { isInside } from '../store/containment';
import { readTextFile } from '../store/script-file';
import type { DecodedText } from '../store/text-encoding';

const MAX_SEARCH_FOLDERS = 50;

export interface LocalImports {
  /** By the path through which each is imported. */
  files: Map<string, DecodedText>;
  /** Imports of files that exist, but outside the script's folder. */
  outside: string[];
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return 'folder';
    return stats?.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

/** Only `.nu` files count, so that a script cannot get at other files by pretending to import them. */
function moduleFile(path: string): string | undefined {
  const file = kindOf(path) === 'folder' ? join(path, 'mod.nu') : path;
  return file.endsWith('.nu') && kindOf(file) === 'file' ? file : undefined;
}

/** The folders that one or two of `parts` lead to from `file`, which is what `path self` gives. */
function foldersNamedBy(parts: string[], file: string): string[] {
  const foldersFrom = (base: string): string[] => [
    ...new Set(
      parts.map((part) => resolve(base, part)).filter((path) => kindOf(path) === 'folder'),
    ),
  ];
  const near = foldersFrom(dirname(file));
  return [...near, ...[file, ...near].flatMap(foldersFrom)];
}

/** What `text` imports, directly or not, from the folder of `scriptPath` and below. */
export function findLocalImports(scriptPath: string, text: string): LocalImports {
  const root = dirname(scriptPath);
  const found: LocalImports = { files: new Map(), outside: [] };
  const libraryFolders = new Set<string>();
  const pending: [path: string, text: string][] = [[scriptPath, text]];

  for (const [path, source] of pending) {
    const imports = findImports(source);
    const targets = imports.flatMap(({ target }) => target ?? []);
    if (targets.length < imports.length || (imports.length > 0 && source.includes('NU_LIB_DIRS'))) {
      // Only Nushell can evaluate a computed path, so anything that its parts could name is taken.
      const parts = findPathParts(source);
      targets.push(...parts);
      for (const folder of foldersNamedBy(parts, path)) {
        if (isInside(root, folder) && libraryFolders.size < MAX_SEARCH_FOLDERS)
          libraryFolders.add(folder);
      }
    }
    for (const target of targets) {
      for (const folder of [dirname(path), ...libraryFolders]) {
        const file = moduleFile(resolve(folder, target));
        if (!file || file === scriptPath || found.files.has(file)) continue;
        if (isInside(root, file) && isInside(root, realpathSync(file))) {
          const content = readTextFile(file);
          found.files.set(file, content);
          pending.push([file, content.text]);
        } else if (imports.some((one) => one.target === target) && !found.outside.includes(file)) {
          found.outside.push(file);
        }
      }
    }
  }
  return found;
}
