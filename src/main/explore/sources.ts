import { statSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { innerPath } from '../modules/inner-path';
import { findLocalImports } from '../modules/local-imports';
import type { Module } from '../modules/module';
import { listTree } from '../modules/tree';
import type { Description } from '../runs/fit/describe';
import { readScript } from '../store/script-file';

const MAX_FILES = 2000;

/** A module's code by path from its repository's root, the entry point first. */
export type Sources = Map<string, string>;

function entryFiles({ root, entry }: Module): string[] {
  const path = join(root, entry);
  if (statSync(path).isFile()) {
    const imported = findLocalImports(path, readScript(path)).files.keys();
    return [entry, ...[...imported].map((file) => relative(root, file).replaceAll('\\', '/'))];
  }
  const below = listTree(path).map((file) => posix.join(entry, file.path));
  return [posix.join(entry, 'mod.nu'), ...below.filter((file) => file.endsWith('.nu'))];
}

export function sourcesOf(module: Module, description?: Description): Sources {
  if (module.loading === 'built-in') {
    const own = (description?.sources ?? []).filter(({ path }) =>
      path.startsWith(`${module.name}/`),
    );
    return new Map(own.map(({ path, text }) => [path, text]));
  }
  const sources: Sources = new Map();
  for (const file of entryFiles(module).slice(0, MAX_FILES)) {
    try {
      sources.set(file, readScript(join(module.root, innerPath(module.root, '', file))));
    } catch {
      // Too large, binary or behind a link that leads out: it is left off the page.
    }
  }
  return sources;
}
