import {
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { systemCode, TidepoolError } from '../../shared/errors';
import { isAbandoned, reservePartial } from './scratch';

const RETRY_MS = 5;
/** A lock is held for one read and one write, so an older one belongs to a process that is gone. */
const STALE_AFTER_MS = 10_000;
const GIVE_UP_AFTER_MS = 15_000;

/** Only that owner's file is removed, and the folder only if empty, so a newer lock is never hit. */
function release(lock: string, owner: string): void {
  rmSync(join(lock, owner), { force: true });
  try {
    rmdirSync(lock);
  } catch {
    // Another process has taken it already.
  }
}

function breakIfStale(lock: string): void {
  try {
    const [owner] = readdirSync(lock);
    if (owner === undefined) return rmdirSync(lock);
    const path = join(lock, owner);
    if (isAbandoned(path) || Date.now() - statSync(path).mtimeMs > STALE_AFTER_MS)
      release(lock, owner);
  } catch {
    // It changed hands meanwhile; the next attempt will tell.
  }
}

/** A folder cannot be renamed onto one that holds a file, so the lock and its owner appear in one step. */
function acquire(lock: string): string {
  const { path: bid, release: withdraw } = reservePartial(dirname(lock));
  const owner = basename(bid).slice('.'.length);
  const deadline = Date.now() + GIVE_UP_AFTER_MS;
  try {
    mkdirSync(bid);
    while (Date.now() < deadline) {
      writeFileSync(join(bid, owner), '');
      try {
        renameSync(bid, lock);
        return owner;
      } catch (error) {
        if (!['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(systemCode(error) ?? '')) throw error;
      }
      breakIfStale(lock);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  } finally {
    withdraw();
  }
  throw new TidepoolError('storage', `Cannot save: another Tidepool holds ${lock}.`, {
    hint: 'Try again. If no other Tidepool is running, remove that folder.',
  });
}

/** Runs `work`, which must be brief, while no other process does so for the same file. */
export function withFileLock<T>(file: string, work: () => T): T {
  mkdirSync(dirname(file), { recursive: true });
  const lock = `${file}.lock`;
  const owner = acquire(lock);
  try {
    return work();
  } finally {
    release(lock, owner);
  }
}
