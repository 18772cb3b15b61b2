import { shell } from 'electron';
import type { Handlers } from '../gateway';
import type { LaunchQueue } from '../launch-queue';
import { disableMenuItems } from '../menus';
import { askToOpenLink, askToSave } from '../questions';
import type { HandlerContext } from './context';

export function windowHandlers(
  { window, send }: HandlerContext,
  launches: LaunchQueue,
): Handlers<'window'> {
  // Main keeps this list, so that a page that has hung cannot keep the window from closing.
  let unsaved: string[] = [];
  let asking = false;

  window.on('close', (event) => {
    if (unsaved.length === 0) return;
    event.preventDefault();
    if (asking) return;
    asking = true;
    void askToSave(window, unsaved).then((choice) => {
      asking = false;
      if (choice === 'save') send('window.saveAndClose', undefined);
      if (choice === 'discard') window.destroy();
    });
  });

  launches.onLaunch = () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    send('window.openingsWaiting', undefined);
  };

  return {
    'window.takeOpenings': () => launches.take(),
    'window.report'(report) {
      unsaved = report.unsaved;
      window.setDocumentEdited(unsaved.length > 0);
      disableMenuItems(report.disabledCommands);
    },
    'window.close': () => window.close(),
    async 'window.openLink'({ url }) {
      const link = new URL(url);
      if (await askToOpenLink(window, link)) await shell.openExternal(link.href);
    },
  };
}
