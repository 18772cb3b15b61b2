import { type BrowserWindow, dialog } from 'electron';
import { sandboxStatus } from '../sandbox/status';
import { APP_URL } from './app-protocol';
import type { ChosenFiles } from './chosen-files';
import { eventSender, openGateway } from './gateway';
import { fileHandlers } from './handlers/files';
import { runHandlers } from './handlers/runs';
import { shellHandlers } from './handlers/shells';
import { windowHandlers } from './handlers/window';
import type { LaunchQueue } from './launch-queue';
import { installMenus } from './menus';
import { OngoingWork } from './ongoing-work';

/** Gives the window its menus and its side of the IPC contract, then loads its page. */
export function connectWindow(
  window: BrowserWindow,
  files: ChosenFiles,
  launches: LaunchQueue,
): { endAllWork: () => Promise<void> } {
  const work = new OngoingWork();
  const context = { window, files, work, send: eventSender(window) };
  installMenus(window, context.send);
  openGateway(window, {
    ...windowHandlers(context, launches),
    ...fileHandlers(context),
    ...runHandlers(context),
    ...shellHandlers(context),
    'sandbox.status': sandboxStatus,
  });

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
