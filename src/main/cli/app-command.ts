import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { version } from '../../../package.json';
import { TidepoolError } from '../../shared/errors';
import { cachePath } from '../store/folders';
import { installationPath } from '../store/installation';

function setUpElectron(): string {
  const script = existsSync(installationPath('src'))
    ? [installationPath('scripts', 'electron-runtime.mjs')]
    : [installationPath('scripts', 'installed-runtime.mjs'), cachePath('runtime', version)];
  const setUp = spawnSync(process.execPath, script, {
    stdio: ['inherit', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  if (setUp.status !== 0) throw new TidepoolError('internal', 'The app has no Electron to run on.');
  return setUp.stdout.trim();
}

/** What starts the app: from a package, from a checkout, or as npm installed it. */
export function appCommand(): [program: string, ...args: string[]] {
  // Chromium refuses to start its own sandbox as root. Tidepool's sandboxes are not affected.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // A package's command line runs on the app's own executable.
  if (process.versions.electron) return [process.execPath, ...flags];
  return [setUpElectron(), ...flags, installationPath()];
}
