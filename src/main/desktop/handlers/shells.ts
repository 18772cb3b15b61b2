import { TidepoolError } from '../../../shared/errors';
import { allowUnverified, refusedPlugin } from '../../modules/plugins/unverified';
import { listShells } from '../../shells/catalog';
import { addCustomShell } from '../../shells/custom';
import { installShell, removeShell } from '../../shells/install';
import type { Handlers } from '../gateway';
import { pickPath } from '../pickers';
import { askToUseUnverified, cancelled } from '../questions';
import type { HandlerContext } from './context';

export function shellHandlers({ window, send, work }: HandlerContext): Handlers<'shells'> {
  const installs = work.group();

  return {
    'shells.list': ({ freshness }) => listShells({ freshness }),
    async 'shells.install'({ version }) {
      if (installs.has(version)) {
        throw new TidepoolError('usage', `Nushell ${version} is already being installed.`);
      }
      await installs.start(version, (signal) =>
        installShell(version, {
          signal,
          onProgress: (progress) => send('shells.progress', { version, progress }),
        }),
      );
    },
    'shells.cancel': ({ version }) => installs.stop(version),
    async 'shells.remove'({ id }) {
      await removeShell(id);
    },
    async 'shells.allowUnverified'({ url }) {
      const name = refusedPlugin(url);
      if (!name) throw new TidepoolError('usage', 'No plugin at that address has been refused.');
      if (!(await askToUseUnverified(window, name, new URL(url)))) throw cancelled();
      allowUnverified(url);
    },
    async 'shells.addCustom'() {
      const path = await pickPath(window, {
        title: 'Choose a nu executable',
        buttonLabel: 'Add',
        properties: ['openFile', 'showHiddenFiles'],
      });
      if (path) await addCustomShell(path);
    },
  };
}
