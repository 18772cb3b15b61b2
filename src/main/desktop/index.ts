import { app } from 'electron';
import { StoredSession } from '../keeping/session';
import { dataPath } from '../store/folders';
import { sweepScratch } from '../store/scratch';
import { registerAppScheme, serveRenderer } from './app-protocol';
import { ChosenFiles } from './chosen-files';
import { connectWindow } from './connect-window';
import { applyTheme } from './handlers/settings';
import { LaunchQueue } from './launch-queue';
import { lockDownChromium, lockDownSession } from './lockdown';
import { createWindow } from './window';

async function start(): Promise<void> {
  const files = new ChosenFiles();
  const launches = new LaunchQueue(files);
  launches.add(process.argv);
  app.on('second-instance', (_event, argv, folder) => launches.add(argv, folder));
  // macOS sends these in place of arguments.
  const open = (event: Electron.Event, target: string): void => {
    event.preventDefault();
    launches.addTarget(target);
  };
  app.on('open-url', open).on('open-file', open);

  await app.whenReady();
  lockDownSession();
  serveRenderer();
  applyTheme();
  const session = new StoredSession();
  const window = createWindow(session);
  const { endAllWork } = connectWindow(window, files, launches, session);
  window.once('ready-to-show', sweepScratch);

  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    // A run needs a moment to end its processes and remove its folders.
    event.preventDefault();
    void endAllWork().finally(() => setImmediate(() => app.quit()));
  });
}

app.setPath('userData', dataPath('window'));
lockDownChromium();
registerAppScheme();

// A second `tidepool open` hands its arguments to the window that is already there.
if (app.requestSingleInstanceLock()) void start();
else app.quit();
