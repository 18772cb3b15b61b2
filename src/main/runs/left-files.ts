import { closeSync, constants, opendirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { childrenOf } from './process/process-tree';
import { type Stage, WORK } from './stage';

const RETRY_MS = 8;
const MAX_ENTRIES = 1000;

/** The links to what was granted are no files of the run's. */
function firstFilesIn(root: string): string[] {
  const files: string[] = [];
  const folders = [''];
  let entries = 0;
  for (const folder of folders) {
    const listing = opendirSync(join(root, folder));
    try {
      for (let entry; (entry = listing.readSync());) {
        if (entry.isDirectory()) folders.push(join(folder, entry.name));
        if (entry.isFile()) files.push(join(folder, entry.name));
        if (++entries === MAX_ENTRIES) return files;
      }
    } finally {
      listing.closeSync();
    }
  }
  return files;
}

/**
 * Tells what a run left in its throwaway working folder. One in memory ends with its sandbox, so it
 * is opened through /proc while Nushell starts, which keeps it and makes the run wait for nothing.
 */
export class LeftFiles {
  /** A mounted file leaves an empty one behind. */
  private readonly shortcuts: Set<string>;
  private path?: string;
  private descriptor?: number;
  private timer?: NodeJS.Timeout;

  constructor({ mounts, scratch, shortcuts }: Stage, sandboxPid?: number) {
    this.shortcuts = new Set(shortcuts.flatMap(({ path, isLink }) => (isLink ? [] : path)));
    const isInMemory = mounts.some(({ kind, target }) => kind === 'memory' && target === WORK);
    if (!isInMemory) this.path = join(scratch, 'work');
    else if (sandboxPid) this.timer = setInterval(() => this.hold(sandboxPid), RETRY_MS);
  }

  /** Those among its first entries, once the run has ended. */
  list(): string[] {
    try {
      const files = this.path ? firstFilesIn(this.path) : [];
      return files.filter((file) => !this.shortcuts.has(`${WORK}/${file}`)).sort();
    } catch {
      // It worked in a folder of the user's, or has made its own unreadable.
      return [];
    }
  }

  close(): void {
    clearInterval(this.timer);
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  private hold(sandboxPid: number): void {
    const [inner] = childrenOf(sandboxPid);
    try {
      this.descriptor = openSync(`/proc/${inner}/root${WORK}`, constants.O_DIRECTORY);
      this.path = `/proc/self/fd/${this.descriptor}`;
      clearInterval(this.timer);
    } catch {
      // The sandbox is still being built.
    }
  }
}
