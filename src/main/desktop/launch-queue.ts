import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toErrorReport } from '../../shared/errors';
import type { Opening } from '../../shared/ipc';
import { isLink } from '../sharing/link';
import type { ChosenFiles } from './chosen-files';
import { localLocation } from './local-source';

/** What `tidepool open` or the desktop asked for, held until the page is ready to take it. */
export class LaunchQueue {
  onLaunch?: () => void;
  private readonly waiting: Promise<Opening>[] = [];

  constructor(private readonly files: ChosenFiles) {}

  add([, ...args]: string[], folder = process.cwd()): void {
    // A desktop passes files and links bare. Started from a checkout, the first such word is the app.
    const bare = args.filter((word) => !word.startsWith('-')).slice(process.defaultApp ? 1 : 0);
    // On Windows, quotes in a link can add words to the command line.
    const link = bare.find(isLink);
    if (link) return this.addTarget(link);
    for (const argument of args) {
      const [, flag, value] = /^--(open|open-source)=(.+)$/s.exec(argument) ?? [];
      if (value !== undefined)
        this.waiting.push(
          flag === 'open' ? this.files.open(resolve(folder, value)) : this.source(value),
        );
    }
    for (const target of bare) this.addTarget(target, folder);
    this.onLaunch?.();
  }

  /** A path, a file:// address or a link. */
  addTarget(target: string, folder = process.cwd()): void {
    const open = async (): Promise<Opening> =>
      isLink(target)
        ? { kind: 'link', link: target }
        : this.files.open(
            target.startsWith('file:') ? fileURLToPath(target) : resolve(folder, target),
          );
    this.waiting.push(
      open().catch((error: unknown) => ({ kind: 'failed', error: toErrorReport(error) })),
    );
    this.onLaunch?.();
  }

  take(): Promise<Opening[]> {
    return Promise.all(this.waiting.splice(0));
  }

  private source(source: string): Promise<Opening> {
    const folder = localLocation({ source });
    if (folder) this.files.allowModulesIn(folder);
    return Promise.resolve({ kind: 'source', source });
  }
}
