import { resolve } from 'node:path';
import type { Opening } from '../../shared/ipc';
import type { ChosenFiles } from './chosen-files';
import { localLocation } from './local-source';

/** What `tidepool open` asked for, held until the page is ready to take it. */
export class LaunchQueue {
  onLaunch?: () => void;
  private readonly waiting: Promise<Opening>[] = [];

  constructor(private readonly files: ChosenFiles) {}

  add(argv: string[]): void {
    for (const argument of argv) {
      const [, flag, value] = /^--(open|open-source)=(.+)$/s.exec(argument) ?? [];
      if (value === undefined) continue;
      const folder = flag === 'open-source' && localLocation({ source: value });
      if (folder) this.files.allowModulesIn(folder);
      this.waiting.push(
        flag === 'open'
          ? this.files.open(resolve(value))
          : Promise.resolve({ kind: 'source', source: value }),
      );
    }
    this.onLaunch?.();
  }

  take(): Promise<Opening[]> {
    return Promise.all(this.waiting.splice(0));
  }
}
