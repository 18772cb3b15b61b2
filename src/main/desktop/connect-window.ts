import { type BrowserWindow, dialog } from 'electron';
import { StoredShelf } from '../explore/shelf';
import { sandboxStatus } from '../sandbox/status';
import { onDamagedFile } from '../store/stored-document';
import { APP_URL } from './app-protocol';
import type { ChosenFiles } from './chosen-files';
import { Consent } from './consent';
import { eventSender, openGateway } from './gateway';
import { cacheHandlers } from './handlers/cache';
import { fileHandlers } from './handlers/files';
import { headerHandlers } from './handlers/header';
import { moduleHandlers } from './handlers/modules';
import { registryHandlers } from './handlers/registries';
import { runHandlers } from './handlers/runs';
import { shelfHandlers } from './handlers/shelf';
import { shellHandlers } from './handlers/shells';
import { windowHandlers } from './handlers/window';
import type { LaunchQueue } from './launch-queue';
import { installMenus } from './menus';
import { OngoingWork } from './ongoing-work';
import { OpenPages } from './open-pages';

/** Gives the window its menus and its side of the IPC contract, then loads its page. */
export function connectWindow(
  window: BrowserWindow,
  files: ChosenFiles,
  launches: LaunchQueue,
): { endAllWork: () => Promise<void> } {
  const work = new OngoingWork();
  const send = eventSender(window);
  const shelf = new StoredShelf((changed) => send('shelf.changed', changed));
  const pages = new OpenPages();
  const context = { window, files, work, send, consent: new Consent(window, files, shelf) };
  installMenus(window, send);
  openGateway(window, {
    ...windowHandlers(context, launches),
    ...fileHandlers(context),
    ...runHandlers(context),
    ...shellHandlers(context),
    ...moduleHandlers(context, pages, shelf),
    ...shelfHandlers(pages, shelf),
    ...headerHandlers(context),
    ...registryHandlers(context),
    ...cacheHandlers(context),
    'sandbox.status': sandboxStatus,
  });

  // Until the page listens, these messages wait.
  window.webContents.once('did-finish-load', () =>
    onDamagedFile((message) => send('window.notice', message)),
  );
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    void work.endAll();
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    void dialog
      .showMessageBox(window, {
        type: 'error',
        message: 'The window stopped unexpectedly.',
        detail: `Chromium reports: ${reason}. Every run was stopped, and unsaved text is lost.`,
        buttons: ['Reopen', 'Quit'],
        cancelId: 1,
      })
      .then(({ response }) => (response === 0 ? window.reload() : window.destroy()));
  });

  void window.loadURL(APP_URL);
  return { endAllWork: () => work.endAll() };
}
