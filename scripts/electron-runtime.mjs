// @ts-check
// Run as a program, this prints the path of an Electron that is ready to open a window.
import { existsSync, realpathSync } from 'node:fs';
import { checkoutPath } from './setup/checkout.mjs';
import { checkChromiumSandbox } from './setup/chromium-sandbox.mjs';
import {
  findFallbackElectron,
  HAS_FALLBACK,
  installFallbackElectron,
} from './setup/electron-fallback.mjs';
import { downloadOfficialElectron, findOfficialElectron } from './setup/electron-official.mjs';
import { once } from './setup/lock.mjs';
import { fail, messageOf, say } from './setup/report.mjs';
import { readStamp, writeStamp } from './setup/stamp.mjs';
import { windowNeeds } from './setup/system-needs.mjs';
import { requireSystemPackages } from './setup/system-packages.mjs';

const CHOICE = checkoutPath('.cache', 'electron', 'path.txt');
const OWN_RUNTIME_HINT =
  'Set ELECTRON_MIRROR to a mirror that you can reach, or TIDEPOOL_ELECTRON to an Electron executable.';

/**
 * @param {boolean} registryOnly
 * @returns {string | undefined}
 */
function findElectron(registryOnly) {
  // A fallback that only the tests asked for is no reason to pass over the official download.
  const mayFallBack = registryOnly || readStamp(CHOICE)?.includes('fallback-');
  return findOfficialElectron() ?? (mayFallBack ? findFallbackElectron() : undefined);
}

/** @param {boolean} registryOnly */
async function installElectron(registryOnly) {
  if (!registryOnly) {
    try {
      return downloadOfficialElectron();
    } catch (error) {
      if (!HAS_FALLBACK)
        throw new Error(`${messageOf(error)}\n${OWN_RUNTIME_HINT}`, { cause: error });
      say(`${messageOf(error)} Using the fallback runtime instead.`);
    }
  } else if (!HAS_FALLBACK) {
    throw new Error(
      'The tests need Electron, which the package registry lacks for this platform.\n' +
        'Run `node scripts/electron-runtime.mjs` once to download it.',
    );
  }
  if (!findFallbackElectron()) await installFallbackElectron();
  return findFallbackElectron();
}

/**
 * The official Electron if it can be had, else the pinned fallback. The choice is remembered, so a
 * download that failed is not tried at every start.
 * @param {{ registryOnly?: boolean }} [options] `registryOnly` leaves out the official download.
 * @returns {Promise<string>} The executable.
 */
export async function ensureElectron({ registryOnly = false } = {}) {
  const own = process.env.TIDEPOOL_ELECTRON;
  if (own) {
    if (existsSync(own)) return own;
    throw new Error(`TIDEPOOL_ELECTRON names ${own}, which does not exist.\nCorrect or unset it.`);
  }
  await once(
    'electron',
    () => findElectron(registryOnly) !== undefined,
    async () => {
      const installed = await installElectron(registryOnly);
      if (installed && !registryOnly) writeStamp(CHOICE, installed);
    },
  );
  const executable = findElectron(registryOnly);
  if (!executable) throw new Error(`Electron could not be set up.\n${OWN_RUNTIME_HINT}`);
  if (!registryOnly) writeStamp(CHOICE, executable);
  return executable;
}

if (process.argv[1] && realpathSync(process.argv[1]) === import.meta.filename) {
  try {
    const executable = await ensureElectron();
    requireSystemPackages(windowNeeds(executable));
    checkChromiumSandbox(executable);
    console.log(executable);
  } catch (error) {
    fail(error);
  }
}
