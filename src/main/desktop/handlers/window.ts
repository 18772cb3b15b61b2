import { shell } from 'electron';
import type { Handlers } from '../gateway';
import type { LaunchQueue } from '../launch-queue';
import { disableMenuItems } from '../menus';
import { askToOpenLink } from '../questions';
import type { HandlerContext } from './context';

export function windowHandlers(
  { window, send }: HandlerContext,
  launches: LaunchQueue,
): Handlers<'window'> {
  launches.onLaunch = () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    send('window.openingsWaiting', undefined);
  };

  return {
    'window.takeOpenings': () => launches.take(),
    'window.report': ({ disabledCommands }) => disableMenuItems(disabledCommands),
    async 'window.openLink'({ url }) {
      const link = new URL(url);
      if (await askToOpenLink(window, link)) await shell.openExternal(link.href);
    },
  };
}
