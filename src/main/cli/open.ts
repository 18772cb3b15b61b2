import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { parseSource } from '../modules/source';
import { isLink, readLink } from '../sharing/link';
import { installationPath } from '../store/installation';
import { readScript } from '../store/script-file';
import { appCommand } from './app-command';

/** An app that is still there after this long has started, and the terminal can be given back. */
const START_UP_MS = 2000;

function targetArguments(target?: string): string[] {
  if (target === undefined) return [];
  if (isLink(target)) {
    readLink(target);
    return [target];
  }
  const stats = statSync(target, { throwIfNoEntry: false });
  if (stats) {
    if (!stats.isDirectory()) readScript(target);
    return [`--open=${resolve(target)}`];
  }
  parseSource({ source: target });
  return [`--open-source=${target}`];
}

export async function openApp(target?: string): Promise<void> {
  const opening = targetArguments(target);
  // Terminals inside other Electron apps may set this, which would start the app as plain Node.
  const env: NodeJS.ProcessEnv = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) {
    throw new TidepoolError('usage', 'There is no display to open the app on.', {
      hint: '`tidepool --help` shows what works in a terminal.',
    });
  }
  if (!statSync(installationPath('out', 'main', 'index.js'), { throwIfNoEntry: false })) {
    throw new TidepoolError('usage', 'The app is not built yet.', {
      hint: `Run \`npm start\` in ${installationPath()}.`,
    });
  }
  const [program, ...args] = appCommand();
  const app = spawn(program, [...args, ...opening], {
    env,
    detached: true,
    stdio: 'ignore',
  });
  let timer: NodeJS.Timeout | undefined;
  const failure = await new Promise<string | undefined>((settle) => {
    timer = setTimeout(() => settle(undefined), START_UP_MS);
    app.on('error', (error) => settle(error.message));
    app.on('exit', (code, signal) => {
      settle(code === 0 ? undefined : `it ended with ${signal ?? `exit code ${code}`}`);
    });
  });
  clearTimeout(timer);
  app.unref();
  if (failure)
    throw new TidepoolError('internal', `The app did not start: ${failure}.`, {
      hint: 'Check that the display works and that you may use it.',
    });
}
