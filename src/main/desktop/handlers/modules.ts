import { dialog } from 'electron';
import { fieldName } from '../../../shared/command-form';
import { TidepoolError, toErrorReport } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { completionsFor } from '../../explore/completions';
import { readModuleFile } from '../../explore/files';
import { inspectModule } from '../../explore/inspect';
import { exampleScript, scriptFor } from '../../explore/scripts';
import type { StoredShelf } from '../../explore/shelf';
import { checkForm } from '../check-form';
import type { Handlers } from '../gateway';
import type { OpenPages } from '../open-pages';
import type { HandlerContext } from './context';

export function moduleHandlers(
  { window, send, files, consent, work }: HandlerContext,
  pages: OpenPages,
  shelf: StoredShelf,
): Handlers<'modules'> {
  const loads = new Map<string, AbortController>();

  function cancel(pageId: string): void {
    loads.get(pageId)?.abort();
    loads.delete(pageId);
  }

  return {
    async 'modules.chooseFolder'() {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: "Choose a module's folder",
        properties: ['openDirectory'],
      });
      if (filePaths[0]) files.allowModulesIn(filePaths[0]);
      return filePaths[0];
    },
    async 'modules.inspect'({ pageId, address, freshness, ...settings }) {
      cancel(pageId);
      const controller = new AbortController();
      loads.set(pageId, controller);
      const onNotice = (message: string): void => send('modules.notice', { pageId, message });
      const options: FetchOptions = {
        freshness,
        onNotice,
        onProgress: (progress) => send('modules.progress', { pageId, progress }),
      };
      await consent.toRead(address);
      await consent.toRun(address.source, settings);
      controller.signal.throwIfAborted();
      const page = await work.abortable(
        (signal) => inspectModule(address, settings, { ...options, signal }),
        controller,
      );
      // A name in a registry can turn out to be a local folder.
      await consent.toRead(page.address);
      controller.signal.throwIfAborted();
      pages.set(pageId, { page, address, settings });
      try {
        shelf.remember(page, address);
      } catch (error) {
        // A full disk must not keep a module from being shown.
        onNotice(`It was not added to Recent: ${toErrorReport(error).message}`);
      }
      return page;
    },
    'modules.cancel': ({ pageId }) => cancel(pageId),
    'modules.close'({ pageId }) {
      cancel(pageId);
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
      return checkForm(page.address, pages.command(pageId, command), values, settings.nuVersion);
    },
    'modules.exampleScript': ({ pageId, code }) => exampleScript(pages.get(pageId).page, code),
    'modules.scriptFor': ({ pageId, code }) => scriptFor(pages.get(pageId).page, code),
  };
}
