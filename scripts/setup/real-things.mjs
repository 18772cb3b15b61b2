// @ts-check
// What the tests and the benchmarks both need.
import { ensureElectron } from '../electron-runtime.mjs';
import { ensureBuilt } from './build.mjs';
import { hasDisplay } from './display.mjs';
import { ensurePackages } from './packages.mjs';
import { TEST_NEEDS, VIRTUAL_DISPLAY_NEEDS, windowNeeds } from './system-needs.mjs';
import { requireSystemPackages } from './system-packages.mjs';

/** @returns {Promise<NodeJS.ProcessEnv>} An environment that names Electron's executable. */
export async function setUpRealThings() {
  await ensurePackages();
  const electron = await ensureElectron({ registryOnly: true });
  const display = hasDisplay() ? [] : VIRTUAL_DISPLAY_NEEDS;
  requireSystemPackages([...TEST_NEEDS, ...windowNeeds(electron), ...display]);
  await ensureBuilt('cli');
  await ensureBuilt('app');
  return { ...process.env, TIDEPOOL_ELECTRON: electron };
}
