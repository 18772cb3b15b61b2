import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { systemCode } from '../../../shared/errors';
import { cachePath } from '../../store/folders';
import { isAbandoned, ownerPrefix } from '../../store/scratch';

/** Time enough to go from resolving a module to running it, with Nushell downloads in between. */
const CLAIM_LIFETIME_MS = 15 * 60 * 1000;
const CLAIMS = 'used-by';
const HOLDS = 'held-checkouts';

export interface Claim {
  madeAtMs: number;
  /** Its process lives, and may be about to run the module. */
  isActive: boolean;
  isOurs: boolean;
}

/** The full paths of a folder's entries. A folder that is gone has none. */
export function pathsIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch (error) {
    if (systemCode(error) === 'ENOENT' || systemCode(error) === 'ENOTDIR') return [];
    throw error;
  }
}

/**
 * Leaves this process's claim on a checkout. The claim keeps it from being evicted before its run
 * holds it, and afterwards tells when it was last used.
 */
export function markUsed(checkoutFolder: string): void {
  const folder = join(checkoutFolder, CLAIMS);
  try {
    const earlier = pathsIn(folder);
    // Not recursive, which would bring back the folder of a checkout that was just removed.
    if (!statSync(folder, { throwIfNoEntry: false })) mkdirSync(folder);
    writeFileSync(join(folder, ownerPrefix()), '');
    for (const path of earlier) if (isAbandoned(path)) unlinkSync(path);
  } catch {
    // A full or read-only cache must not stop a module that is already in it from running.
  }
}

export function claimsOn(checkoutFolder: string): Claim[] {
  return pathsIn(join(checkoutFolder, CLAIMS)).flatMap((path) => {
    const madeAtMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
    if (madeAtMs === undefined) return [];
    const isActive = Date.now() - madeAtMs < CLAIM_LIFETIME_MS && !isAbandoned(path);
    return { madeAtMs, isActive, isOurs: basename(path) === ownerPrefix() };
  });
}

/** Keeps the checkouts in the cache for as long as a run's scratch folder exists and its owner lives. */
export function holdCheckouts(scratch: string, checkoutFolders: string[]): void {
  if (checkoutFolders.length === 0) return;
  appendFileSync(
    join(scratch, HOLDS),
    checkoutFolders.map((folder) => `${basename(folder)}\n`).join(''),
  );
}

export function releaseCheckouts(scratch: string): void {
  rmSync(join(scratch, HOLDS), { force: true });
}

/** The folder names of the checkouts that runs hold now. */
export function heldCheckouts(): Set<string> {
  return new Set(
    pathsIn(cachePath('scratch')).flatMap((scratch) => {
      try {
        return isAbandoned(scratch) ? [] : readFileSync(join(scratch, HOLDS), 'utf8').split('\n');
      } catch {
        // It holds no modules, or its run has just ended.
        return [];
      }
    }),
  );
}
