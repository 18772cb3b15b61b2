import { dialog } from 'electron';
import { TidepoolError } from '../../../shared/errors';
import { allowUnverified, refusedPlugin } from '../../modules/plugins/unverified';
import { listShells } from '../../shells/catalog';
import { addCustomShell } from '../../shells/custom';
import { installShell, removeShell } from '../../shells/install';
import type { Handlers } from '../gateway';
import { askToUseUnverified } from '../questions';
import type { HandlerContext } from './context';

export function shellHandlers({ window, send, work }: HandlerContext): Handlers<'shells'> {
  const installs = new Map<string, AbortController>();

  return {
    'shells.list': ({ freshness }) => listShells({ freshness }),
    async 'shells.install'({ version }) {
      if (installs.has(version)) {
        throw new TidepoolError('usage', `Nushell ${version} is already being installed.`);
      }
      const controller = new AbortController();
      installs.set(version, controller);
      try {
        const install = installShell(version, {
          signal: controller.signal,
          onProgress: (progress) => send('shells.progress', { version, progress }),
        });
        await work.track(install, () => controller.abort());
      } finally {
        installs.delete(version);
      }
    },
    'shells.cancel': ({ version }) => installs.get(version)?.abort(),
    async 'shells.remove'({ id }) {
      await removeShell(id);
    },
    async 'shells.allowUnverified'({ url }) {
      const name = refusedPlugin(url);
      if (!name) throw new TidepoolError('usage', 'No plugin at that address has been refused.');
      if (!(await askToUseUnverified(window, name, new URL(url))))
        throw new TidepoolError('cancelled', 'Cancelled.');
      allowUnverified(url);
    },
    async 'shells.addCustom'() {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: 'Choose a nu executable',
        buttonLabel: 'Add',
        properties: ['openFile', 'showHiddenFiles'],
      });
      if (filePaths[0]) await addCustomShell(filePaths[0]);
    },
  };
}
