import { fieldName } from '../../../shared/command-form';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import type { CallArgument } from '../../../shared/ipc';
import type { ModulePage } from '../../../shared/module-page';
import { completionsFor } from '../../explore/completions';
import { readModuleFile } from '../../explore/files';
import { inspectModule } from '../../explore/inspect';
import { exampleScript, scriptFor } from '../../explore/scripts';
import type { StoredShelf } from '../../explore/shelf';
import { checkForm } from '../check-form';
import type { Handlers } from '../gateway';
import type { OpenPages } from '../open-pages';
import { pickPath } from '../pickers';
import type { HandlerContext } from './context';

export function moduleHandlers(
  { window, send, files, consent, work }: HandlerContext,
  pages: OpenPages,
  shelf: StoredShelf,
): Handlers<'modules'> {
  const loads = work.group();

  async function load(
    { pageId, address, freshness, ...settings }: CallArgument<'modules.inspect'>,
    signal: AbortSignal,
  ): Promise<ModulePage> {
    const onNotice = (message: string): void => send('modules.notice', { pageId, message });
    const page = await inspectModule(address, settings, {
      freshness,
      signal,
      onNotice,
      onProgress: (progress) => send('modules.progress', { pageId, progress }),
    });
    // A name in a registry can turn out to be a local folder.
    await consent.toRead(page.address);
    signal.throwIfAborted();
    pages.set(pageId, { page, address, settings });
    try {
      shelf.remember(page, address);
    } catch (error) {
      // A full disk must not keep a module from being shown.
      onNotice(`It was not added to Recent: ${toErrorReport(error).message}`);
    }
    return page;
  }

  return {
    async 'modules.chooseFolder'() {
      const folder = await pickPath(window, {
        title: "Choose a module's folder",
        properties: ['openDirectory'],
      });
      if (folder) files.allowModulesIn(folder);
      return folder;
    },
    'modules.inspect': (asked) =>
      loads.start(
        asked.pageId,
        (signal) => load(asked, signal),
        async () => {
          await consent.toRead(asked.address);
          await consent.toRun(asked.address.source, asked);
        },
      ),
    'modules.cancel': ({ pageId }) => loads.stop(pageId),
    'modules.close'({ pageId }) {
      loads.stop(pageId);
      pages.close(pageId);
    },
    'modules.readFile'({ pageId, file }) {
      const { page, settings } = pages.get(pageId);
      if (!page.files.includes(file) && file !== page.license?.file) {
        throw new TidepoolError('bad-file', `${file} is not a source file of ${page.name}.`);
      }
      return readModuleFile(page.address, file, settings);
    },
    async 'modules.completions'({ pageId, command, field }) {
      const { page, settings } = pages.get(pageId);
      const parameter = pages
        .command(pageId, command)
        .parameters.find((each) => fieldName(each) === field);
      if (!parameter) throw new TidepoolError('bad-argument', `\`${command}\` has no ${field}.`);
      await consent.toRun(page.address.source, settings);
      return work.abortable((signal) =>
        completionsFor(page.address, command, parameter, settings, signal),
      );
    },
    'modules.checkForm'({ pageId, command, values }) {
      const { page, settings } = pages.get(pageId);
      return checkForm(page, pages.command(pageId, command), values, settings.nuVersion);
    },
    'modules.exampleScript': ({ pageId, code }) => exampleScript(pages.get(pageId).page, code),
    'modules.scriptFor': ({ pageId, code }) => scriptFor(pages.get(pageId).page, code),
  };
}
