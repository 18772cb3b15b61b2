import { BrowserWindow, nativeTheme, screen } from 'electron';
import type { StoredSession } from '../keeping/session';
import { installationPath, resourcePath } from '../store/installation';

const USUAL_SIZE = { width: 1440, height: 900, maximized: false };

function firstSize(session: StoredSession): typeof USUAL_SIZE {
  try {
    return session.read().window ?? USUAL_SIZE;
  } catch {
    // The page reads the session too, and has a place to say what is wrong.
    return USUAL_SIZE;
  }
}

export function createWindow(session: StoredSession): BrowserWindow {
  const size = firstSize(session);
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Tidepool',
    icon: resourcePath('icons', 'icon.png'),
    width: Math.min(size.width, room.width),
    height: Math.min(size.height, room.height),
    minWidth: 800,
    minHeight: 520,
    // The page's --chrome token, so that neither the launch nor resizing shows a flash of another colour.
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
  if (size.maximized) window.maximize();
  window.on('resize', () => {
    const { width, height } = window.getNormalBounds();
    session.change({ window: { width, height, maximized: window.isMaximized() } });
  });
  return window;
}
