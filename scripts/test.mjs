// @ts-check
// `npm test [-- FILTERS]`: sets up whatever is missing, then runs Vitest and Playwright.
import './setup/node-version.mjs';
import { ensureElectron } from './electron-runtime.mjs';
import { ensureBuilt } from './setup/build.mjs';
import { runStep, tool } from './setup/commands.mjs';
import { hasDisplay } from './setup/display.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { fail, say } from './setup/report.mjs';
import { TEST_NEEDS, VIRTUAL_DISPLAY_NEEDS, windowNeeds } from './setup/system-needs.mjs';
import { requireSystemPackages } from './setup/system-packages.mjs';

/** @import { Command } from './setup/commands.mjs' */

/** @returns {Promise<string>} Electron's executable. */
async function setUp() {
  await ensurePackages();
  const electron = await ensureElectron({ registryOnly: true });
  const display = hasDisplay() ? [] : VIRTUAL_DISPLAY_NEEDS;
  requireSystemPackages([...TEST_NEEDS, ...windowNeeds(electron), ...display]);
  await ensureBuilt('cli');
  await ensureBuilt('app');
  return electron;
}

/**
 * @param {Command} command
 * @returns {Command}
 */
function onDisplay(command) {
  if (hasDisplay()) return command;
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24', ...command];
}

const env = { ...process.env, TIDEPOOL_ELECTRON: await setUp().catch(fail) };
const filters = process.argv.slice(2);
// A filter may well match the files of only one of the two.
const isFiltered = filters.length > 0;
const suites = {
  Vitest: tool('vitest', 'run', ...(isFiltered ? ['--passWithNoTests'] : []), ...filters),
  Playwright: onDisplay(
    tool('playwright', 'test', ...(isFiltered ? ['--pass-with-no-tests'] : []), ...filters),
  ),
};

const failed = Object.entries(suites)
  .filter(([, command]) => !runStep(command, { env, stdio: 'inherit' }))
  .map(([name]) => name);
if (failed.length > 0) {
  say(`Tests failed in ${failed.join(' and ')}.`);
  process.exitCode = 1;
}
