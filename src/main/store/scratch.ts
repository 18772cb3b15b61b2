import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { systemCode } from '../../shared/errors';
import { cachePath } from './folders';

const FOREIGN_LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

const thisHost = (): string =>
  hostname()
    .replace(/[^\w.]/g, '_')
    .slice(0, 32);

/** Begins the name of a file or folder that matters only while this process lives. */
export function ownerPrefix(): string {
  return `${process.pid}-${thisHost()}-`;
}

/**
 * A private folder on the cache's file system, so that what is built in it can be renamed into
 * place. Its name records its owner, which lets `sweepScratch` clear up after a crash.
 */
export function createScratch(): string {
  const parent = cachePath('scratch');
  mkdirSync(parent, { recursive: true, mode: 0o700 });
  return realpathSync.native(mkdtempSync(join(parent, ownerPrefix())));
}

const PARTIAL = '.partial';
let partialCount = 0;

/**
 * A name in `folder` for something that is renamed once it is whole. A note among the scratch
 * folders lets `sweepScratch` find it after a crash. `release` removes whatever still has that name.
 */
export function reservePartial(folder: string): { path: string; release: () => void } {
  const name = `${ownerPrefix()}${Date.now().toString(36)}${partialCount++}${PARTIAL}`;
  const [note, path] = [cachePath('scratch', name), join(folder, `.${name}`)];
  try {
    mkdirSync(dirname(note), { recursive: true, mode: 0o700 });
    writeFileSync(note, resolve(folder));
  } catch {
    // A full or read-only cache must not keep the user from saving elsewhere.
  }
  return {
    path,
    release() {
      removeTree(path);
      if (existsSync(note)) rmSync(note);
    },
  };
}

/** Moves a finished folder into the cache in one step. If another process got there first, theirs stays. */
export function publishFolder(built: string, destination: string): void {
  mkdirSync(dirname(destination), { recursive: true });
  try {
    renameSync(built, destination);
  } catch (error) {
    if (!statSync(destination, { throwIfNoEntry: false })?.isDirectory()) throw error;
  }
}

/** `removeTree` for a folder from `createScratch`. Where nothing is in the way, it takes half the time. */
export function removeScratch(folder: string): void {
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      (entry.isDirectory() ? removeScratch : unlinkSync)(join(folder, entry.name));
    rmdirSync(folder);
  } catch {
    removeTree(folder);
  }
}

/** Removes a tree even where a script has taken away the permission to. Links are not followed. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    unlockFolders(path);
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

function unlockFolders(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlockFolders(join(folder, entry.name));
  }
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

/** Whether the process that named `path` with `ownerPrefix` is gone. */
export function isAbandoned(path: string): boolean {
  const [pid, host] = basename(path).split('-');
  // A process id says nothing about another machine that shares this home folder.
  return host === thisHost()
    ? !isAlive(Number(pid))
    : Date.now() - statSync(path).mtimeMs > FOREIGN_LIFETIME_MS;
}

function sweep(isWanted: (name: string) => boolean): void {
  const parent = cachePath('scratch');
  let names: string[];
  try {
    names = readdirSync(parent);
  } catch {
    return;
  }
  for (const name of names.filter(isWanted)) {
    const path = join(parent, name);
    try {
      if (!isAbandoned(path)) continue;
      if (name.endsWith(PARTIAL)) removeTree(join(readFileSync(path, 'utf8'), `.${name}`));
      removeTree(path);
    } catch {
      // Another process is sweeping it, or the next start will.
    }
  }
}

/** Removes the scratch folders and partial files of processes that died without doing so. */
export function sweepScratch(): void {
  sweep(() => true);
}

/** The quick part of `sweepScratch`, and the one that reaches into the user's folders. */
export function sweepPartials(): void {
  sweep((name) => name.endsWith(PARTIAL));
}
