import type { BigIntStats } from 'node:fs';
import { lstat, readlink } from 'node:fs/promises';
import { join } from 'node:path';
import { systemCode } from '../../../shared/errors';
import { hashFile } from './file-content';
import { ancestorsOf } from './paths';
import { Refusal } from './refusal';

interface Ownership {
  mode: number;
  owner?: { uid: number; gid: number };
}

export interface FileEntry extends Ownership {
  type: 'file';
  sizeBytes: number;
  modifiedMs: number;
  /** Differs after any write, because no program can set a file's change time back. */
  stamp: string;
  /** Absent until the content has been read. */
  hash?: string;
}

/** What is at a path. */
export type Entry =
  | FileEntry
  | ({ type: 'folder' } & Ownership)
  | { type: 'link'; target: string }
  | { type: 'unusable'; reason: string };

/** By path from the root, with forward slashes. */
export type Tree = Map<string, Entry>;

/** One path going from one state to another. A side that does not exist is absent. */
export interface Step {
  path: string;
  before?: Entry;
  after?: Entry;
}

/** A mode without its setuid, setgid and sticky bits. */
export const permissionsOf = ({ mode }: Ownership): number => mode & 0o777;

export const isFolder = (entry: Entry | undefined): boolean => entry?.type === 'folder';

/** A folder and a file cannot replace each other in one move, so for a moment neither is there. */
export const isSwap = ({ before, after }: Step): boolean =>
  before !== undefined && after !== undefined && isFolder(before) !== isFolder(after);

export const sizeOf = (entry: Entry | undefined): number =>
  entry?.type === 'file' ? entry.sizeBytes : 0;

export const stampOf = ({ ino, size, ctimeNs }: BigIntStats): string => `${ino}-${size}-${ctimeNs}`;

/** Describes `path` itself, never what it links to. */
export async function readEntry(path: string): Promise<Entry> {
  const stats = await lstat(path, { bigint: true });
  if (stats.isSymbolicLink()) return { type: 'link', target: await readlink(path) };
  const ownership = {
    mode: Number(stats.mode) & 0o7777,
    owner: { uid: Number(stats.uid), gid: Number(stats.gid) },
  };
  if (stats.isDirectory()) return { type: 'folder', ...ownership };
  if (!stats.isFile()) return { type: 'unusable', reason: 'It is a socket, a pipe or a device.' };
  return {
    type: 'file',
    ...ownership,
    sizeBytes: Number(stats.size),
    modifiedMs: Number(stats.mtimeNs / 1000n) / 1000,
    stamp: stampOf(stats),
  };
}

async function readIfPresent(path: string): Promise<Entry | undefined> {
  try {
    return await readEntry(path);
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** What is at `path` below `root`. Whatever lies behind a link counts as absent. */
export async function entryAt(root: string, path: string): Promise<Entry | undefined> {
  for (const ancestor of ['', ...ancestorsOf(path)]) {
    if (!isFolder(await readIfPresent(join(root, ancestor)))) return undefined;
  }
  return readIfPresent(join(root, path));
}

/** Refuses unless `path` can be reached from `root` through real folders alone. */
export async function requireParents(root: string, path: string): Promise<void> {
  for (const ancestor of ['', ...ancestorsOf(path)]) {
    if (!isFolder(await readIfPresent(join(root, ancestor))))
      throw new Refusal(`${ancestor || root} is missing, or is not a folder.`);
  }
}

/** Whether `actual`, found at `path`, has the content and permissions of `expected`. */
export async function matches(
  path: string,
  actual: Entry | undefined,
  expected: Entry | undefined,
): Promise<boolean> {
  if (!actual || !expected) return actual === expected;
  if (actual.type === 'link' && expected.type === 'link') return actual.target === expected.target;
  if (actual.type === 'folder' && expected.type === 'folder')
    return permissionsOf(actual) === permissionsOf(expected);
  return (
    actual.type === 'file' &&
    expected.type === 'file' &&
    permissionsOf(actual) === permissionsOf(expected) &&
    actual.sizeBytes === expected.sizeBytes &&
    (await hashFile(path)) === expected.hash
  );
}
