import { unwatchFile, watchFile } from 'node:fs';

const POLL_MS = 700;

/** It polls, since that survives an editor's replacing the file, and works on network drives. */
export class FileWatcher {
  private watched: string[] = [];

  constructor(private readonly onChange: (path: string) => void) {}

  watchOnly(paths: string[]): void {
    for (const path of this.watched) if (!paths.includes(path)) unwatchFile(path);
    for (const path of new Set(paths)) {
      if (this.watched.includes(path)) continue;
      watchFile(path, { interval: POLL_MS, persistent: false }, () => this.onChange(path));
    }
    this.watched = paths;
  }
}
