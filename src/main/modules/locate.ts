import { existsSync, statSync } from 'node:fs';
import { basename, join, parse, posix } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { findCandidates } from './candidates';
import { innerPath } from './inner-path';
import { readManifest } from './manifest';
import type { Module } from './module';

export type Layout = Pick<Module, 'name' | 'entry' | 'nuVersion'>;

function findEntry(root: string, base: string): string | undefined {
  const folder = join(root, base);
  if (statSync(folder).isFile()) return base.replace(/(^|\/)mod\.nu$/, '');
  const names = [readManifest(folder).name ?? [], basename(folder)].flat();
  const [likeliest] = findCandidates(folder, names);
  return likeliest === undefined ? undefined : innerPath(root, base, likeliest);
}

/** Finds the module in a repository, or in the part of it at `path`. */
export function locateModule(root: string, path = ''): Layout {
  const base = innerPath(root, '', path);
  if (!existsSync(join(root, base)))
    throw new TidepoolError('no-module', `${basename(root)} has no ${path}.`);
  const entry = findEntry(root, base);
  if (entry === undefined) {
    throw new TidepoolError(
      'no-module',
      `${posix.join(basename(root), base)} holds no Nushell module: it has no .nu file.`,
    );
  }
  const parts = entry.split('/');
  const nuVersion = [...parts.keys(), parts.length]
    .map((count) => readManifest(join(root, ...parts.slice(0, count))).nuVersion)
    .findLast(Boolean);
  return { name: parse(join(root, entry)).name, entry, nuVersion };
}
