import { type BrowserWindow, dialog } from 'electron';
import { StoredShelf } from '../explore/shelf';
import type { StoredSession } from '../keeping/session';
import { sandboxStatus } from '../sandbox/status';
import { onDamagedFile } from '../store/stored-document';
import { APP_URL } from './app-protocol';
import type { ChosenFiles } from './chosen-files';
import { guardClosing } from './closing';
import { Consent } from './consent';
import { eventSender, openGateway } from './gateway';
import { accessHandlers } from './handlers/access';
import { cacheHandlers } from './handlers/cache';
import { draftHandlers } from './handlers/drafts';
import { fileHandlers } from './handlers/files';
import { headerHandlers } from './handlers/header';
import { historyHandlers } from './handlers/history';
import { languageHandlers } from './handlers/language';
import { matrixHandlers } from './handlers/matrix';
import { moduleHandlers } from './handlers/modules';
import { profileHandlers } from './handlers/profiles';
import { registryHandlers } from './handlers/registries';
import { runHandlers } from './handlers/runs';
import { sessionHandlers } from './handlers/session';
import { settingHandlers } from './handlers/settings';
import { shelfHandlers } from './handlers/shelf';
import { shellHandlers } from './handlers/shells';
import { projectHandlers } from './handlers/project';
import { taskHandlers } from './handlers/tasks';
import { testHandlers } from './handlers/tests';
import { graphHandlers } from './handlers/graph';
import { embedHandlers } from './handlers/embeds';
import { documentHandlers } from './handlers/documents';
import { lessonHandlers } from './handlers/lessons';
import { referenceHandlers } from './handlers/reference';
import { sharingHandlers } from './handlers/sharing';
import { tourHandlers } from './handlers/tour';
import { valueHandlers } from './handlers/values';
import { windowHandlers } from './handlers/window';
import type { LaunchQueue } from './launch-queue';
import { installMenus } from './menus';
import { NextRun } from './next-run';
import { OngoingWork } from './ongoing-work';
import { OpenPages } from './open-pages';
import { TabDrafts } from './tab-drafts';
import { TabGrants } from './tab-grants';

/** Gives the window its menus and its side of the IPC contract, then loads its page. */
export function connectWindow(
  window: BrowserWindow,
  files: ChosenFiles,
  launches: LaunchQueue,
  session: StoredSession,
): { endAllWork: () => Promise<void> } {
  const work = new OngoingWork();
  const send = eventSender(window);
  const shelf = new StoredShelf((changed) => send('shelf.changed', changed));
  const pages = new OpenPages();
  const consent = new Consent(window, files, shelf);
  const drafts = new TabDrafts();
  const context = {
    window,
    files,
    work,
    send,
    consent,
    drafts,
    nextRun: new NextRun(work),
    grants: new TabGrants(files, pages),
  };
  guardClosing(window, session, drafts);
  installMenus(window, send);
  openGateway(window, {
    ...windowHandlers(context, launches),
    ...fileHandlers(context),
    ...runHandlers(context),
    ...profileHandlers(context),
    ...valueHandlers(context),
    ...languageHandlers(context),
    ...matrixHandlers(context),
    ...accessHandlers(context),
    ...draftHandlers(context),
    ...historyHandlers(context),
    ...sessionHandlers(context, session),
    ...shellHandlers(context),
    ...moduleHandlers(context, pages, shelf),
    ...shelfHandlers(pages, shelf),
    ...headerHandlers(context),
    ...registryHandlers(context),
    ...cacheHandlers(context),
    ...projectHandlers(context),
    ...taskHandlers(context),
    ...testHandlers(context),
    ...graphHandlers(context, pages),
    ...embedHandlers(context),
    ...documentHandlers(context, pages),
    ...lessonHandlers(context),
    ...referenceHandlers(context),
    ...sharingHandlers,
    ...tourHandlers(),
    ...settingHandlers,
    'sandbox.status': () => sandboxStatus({ withVersion: false }),
  });

  // Until the page listens, these messages wait.
  window.webContents.once('did-finish-load', () =>
    onDamagedFile((message) => send('window.notice', message)),
  );
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    void work.endAll();
    session.flush();
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    void dialog
      .showMessageBox(window, {
        type: 'error',
        message: 'The window stopped unexpectedly.',
        detail: `Chromium reports: ${reason}. Every run was stopped. Your tabs will come back.`,
        buttons: ['Reopen', 'Quit'],
        cancelId: 1,
      })
      .then(({ response }) => (response === 0 ? window.reload() : window.destroy()));
  });

  void window.loadURL(APP_URL);
  return { endAllWork: () => work.endAll().then(() => drafts.discard()) };
}
