import { BrowserWindow, nativeTheme, screen } from 'electron';
import { installationPath, resourcePath } from '../store/installation';

export function createWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Tidepool',
    icon: resourcePath('icons', 'icon.png'),
    width: Math.min(1440, room.width),
    height: Math.min(900, room.height),
    minWidth: 800,
    minHeight: 520,
    show: false,
    // The page's --chrome token, so that resizing shows no flash of another colour.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161b21' : '#f4f6f8',
    webPreferences: {
      preload: installationPath('out', 'preload', 'index.js'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      // A throttled terminal would hold back a run in a hidden window and distort its times.
      backgroundThrottling: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  return window;
}
