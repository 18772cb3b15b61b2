// @ts-check
import { chmodSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { checkoutPath } from './checkout.mjs';
import { npm, runStep } from './commands.mjs';
import { once } from './lock.mjs';
import { say } from './report.mjs';
import { COMPILER_NEEDS } from './system-needs.mjs';
import { requireSystemPackages } from './system-packages.mjs';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} LockedPackages */

// npm writes this as the last step of an install, which makes it a stamp that is right even after
// the user has run npm themselves.
const INSTALLED_LOCK = checkoutPath('node_modules', '.package-lock.json');

/**
 * @param {string} path
 * @returns {LockedPackages}
 */
function readLock(path) {
  return JSON.parse(readFileSync(path, 'utf8')).packages;
}

function packagesAreCurrent() {
  if (!existsSync(INSTALLED_LOCK)) return false;
  const installed = readLock(INSTALLED_LOCK);
  return Object.entries(readLock(checkoutPath('package-lock.json'))).every(([folder, locked]) => {
    if (folder === '') return true;
    const isPresent = folder in installed && existsSync(checkoutPath(folder));
    return isPresent ? installed[folder]?.version === locked.version : locked.optional;
  });
}

function ptyLoads() {
  try {
    createRequire(import.meta.url)('node-pty');
    return true;
  } catch {
    return false;
  }
}

/** Points node-gyp at the headers that came with this Node, which it would otherwise download. */
function compilerEnvironment() {
  const prefix = dirname(dirname(realpathSync(process.execPath)));
  const hasHeaders = existsSync(join(prefix, 'include', 'node', 'node_api.h'));
  return hasHeaders ? { npm_config_nodedir: prefix, ...process.env } : process.env;
}

function installPackages() {
  requireSystemPackages(COMPILER_NEEDS);
  say('Installing npm packages…');
  // `npm ci` starts from nothing, which is wasteful when only the lock file has moved on.
  const verb = existsSync(INSTALLED_LOCK) ? ['install', '--no-save'] : ['ci'];
  const flags = ['--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  // Set-up builds only what is about to be used, so `prepare` is told to build nothing.
  const env = { ...compilerEnvironment(), TIDEPOOL_SETTING_UP: '1' };
  if (!runStep(npm(...verb, ...flags), { env })) {
    throw new Error(
      'npm could not install the packages.\nMend what it reports above and try again.',
    );
  }
}

function buildPty() {
  requireSystemPackages(COMPILER_NEEDS);
  say('Compiling node-pty…');
  const rebuild = npm('rebuild', 'node-pty', '--ignore-scripts=false', '--loglevel=error');
  if (!runStep(rebuild, { env: compilerEnvironment() }) || !ptyLoads()) {
    throw new Error(
      'node-pty, which provides the terminal, could not be compiled.\n' +
        'Run `npm rebuild node-pty --foreground-scripts` to see why.',
    );
  }
}

/** @returns {Promise<void>} */
export async function ensurePackages() {
  await once('packages', packagesAreCurrent, installPackages);
  // npm reports success even when its settings made it skip the compiler.
  await once('packages', ptyLoads, buildPty);
  // node-pty 1.1.0 publishes its macOS helper without the permission to run it.
  const helper = checkoutPath(
    `node_modules/node-pty/prebuilds/darwin-${process.arch}/spawn-helper`,
  );
  if (process.platform === 'darwin' && existsSync(helper)) chmodSync(helper, 0o755);
}
