import { type FSWatcher, statSync, watch } from 'node:fs';

const SETTLE_MS = 120;

/** Tells when an entry of one of some folders changes. What lies deeper is not watched. */
export class FolderWatcher {
  private readonly watched = new Map<string, { watcher: FSWatcher; identity?: string }>();
  private readonly pending = new Set<string>();

  constructor(private readonly onChange: (folder: string) => void) {}

  watchOnly(folders: string[]): void {
    for (const folder of this.watched.keys()) if (!folders.includes(folder)) this.stop(folder);
    for (const folder of folders) if (!this.watched.has(folder)) this.start(folder);
  }

  private start(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, () => this.report(folder));
      watcher.on('error', () => this.stop(folder));
      this.watched.set(folder, { watcher, identity: identityOf(folder) });
    } catch {
      // It has gone, which its parent reports, or the system has no more watches to give.
    }
  }

  private stop(folder: string): void {
    this.watched.get(folder)?.watcher.close();
    this.watched.delete(folder);
  }

  private report(folder: string): void {
    if (this.pending.has(folder)) return;
    this.pending.add(folder);
    setTimeout(() => {
      this.pending.delete(folder);
      // A watch stays with a folder that was replaced, as by a switch of branch.
      const known = this.watched.get(folder);
      if (known && known.identity !== identityOf(folder)) {
        this.stop(folder);
        this.start(folder);
      }
      this.onChange(folder);
    }, SETTLE_MS);
  }
}

function identityOf(folder: string): string | undefined {
  try {
    const { ino, birthtimeMs } = statSync(folder);
    return `${ino} ${birthtimeMs}`;
  } catch {
    return undefined;
  }
}
