import { promises as fs, statfsSync } from 'node:fs';
import { join } from 'node:path';

/** What has been written below `path` since `sinceMs`. */
async function writtenBytes(path: string, sinceMs: number): Promise<number> {
  try {
    const stats = await fs.lstat(path);
    let bytes = stats.ctimeMs >= sinceMs ? stats.blocks * 512 || stats.size : 0;
    if (stats.isDirectory())
      for (const name of await fs.readdir(path))
        bytes += await writtenBytes(join(path, name), sinceMs);
    return bytes;
  } catch {
    // The run has just removed it, or locked it.
    return 0;
  }
}

function freeBytes(path: string): number {
  const { bfree, bsize } = statfsSync(path);
  return bfree * bsize;
}

/** Walking a large draft is slow, so that is done only once the disk itself has filled by enough. */
export class DiskUse {
  private readonly startedMs = Date.now();
  private mostFree: number;

  constructor(private readonly folders: [string, ...string[]]) {
    this.mostFree = freeBytes(folders[0]);
  }

  async exceeds(limitBytes: number): Promise<boolean> {
    const free = freeBytes(this.folders[0]);
    this.mostFree = Math.max(this.mostFree, free);
    if (this.mostFree - free < limitBytes / 2) return false;
    const sizes = await Promise.all(
      this.folders.map((folder) => writtenBytes(folder, this.startedMs)),
    );
    return sizes.reduce((sum, bytes) => sum + bytes, 0) > limitBytes;
  }
}
