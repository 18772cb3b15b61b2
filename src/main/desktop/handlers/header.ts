import type { FetchOptions } from '../../../shared/progress';
import { lockScript } from '../../explore/lock-script';
import { addModuleToScript } from '../../explore/scripts';
import { ownLibrary } from '../../modules/module';
import { resolveModule } from '../../modules/resolve';
import type { Handlers } from '../gateway';
import { withUseLine } from '../use-line';
import type { HandlerContext } from './context';

/** The window changes one header at a time. */
const HEADER = 'header';

export function headerHandlers({ send, files, consent, work }: HandlerContext): Handlers<'header'> {
  const edits = work.group();

  function edit(change: (options: FetchOptions) => Promise<string>): Promise<string> {
    const options: FetchOptions = {
      onProgress: (progress) => send('header.progress', progress),
      onNotice: (message) => send('window.notice', message),
    };
    return edits.start(HEADER, (signal) => change({ ...options, signal }));
  }

  return {
    async 'header.addModule'({ text, address }) {
      await consent.toRead(address);
      return edit(async (options) => {
        const declared = await addModuleToScript(text, address, options);
        const module = await resolveModule(address, { signal: options.signal });
        return withUseLine(
          declared,
          ownLibrary(module),
          module.loading === 'source' ? 'source' : 'use',
        );
      });
    },
    async 'header.lock'({ text, path, ...settings }) {
      files.assertChosen(path);
      await consent.toRun("this script's modules", settings);
      return edit((options) => lockScript(text, path, options, settings));
    },
    'header.cancel': () => edits.stop(HEADER),
  };
}
