import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findDeclarations, isImportable } from '../../nu/declarations';
import type { Example } from '../../nu/documented-examples';
import type { Script } from './script';

/**
 * The modules that examples call by name, as in `greet hello`: the file's own, and its folder's.
 * Bare names, of private commands too, come from sourcing the file.
 */
export function modulesNamedIn(examples: Example[], { path, text }: Script): string[] {
  if (path === undefined) return [];
  const words = new Set(examples.flatMap(({ block }) => block.split(/[\s|;(){}]+/)));
  const folder = dirname(path);
  const stem = basename(path, '.nu');
  if (words.has(basename(folder)) && existsSync(join(folder, 'mod.nu')))
    return [join(folder, 'mod.nu')];
  const isTaken = stem === 'mod' || findDeclarations(text).some(({ name }) => name === stem);
  return words.has(stem) && !isTaken && isImportable(text) ? [path] : [];
}

/** Only newer Nushells name a `mod.nu` after its folder. */
export const importPathOf = (file: string): string =>
  basename(file) === 'mod.nu' ? dirname(file) : file;
