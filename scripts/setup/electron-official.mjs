// @ts-check
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { checkoutPath } from './checkout.mjs';
import { say } from './report.mjs';
import { readStamp } from './stamp.mjs';

/** @param {...string} parts */
const packagePath = (...parts) => checkoutPath('node_modules', 'electron', ...parts);

/**
 * Electron's installer writes `path.txt` last, so a half-unpacked runtime is never found.
 * @returns {string | undefined}
 */
export function findOfficialElectron() {
  const name = readStamp(packagePath('path.txt'));
  return name && existsSync(packagePath('dist', name)) ? packagePath('dist', name) : undefined;
}

/**
 * Runs Electron's own installer, which checks the download against the hashes in its package.
 * @returns {string} The executable.
 */
export function downloadOfficialElectron() {
  say('Downloading Electron…');
  const { env } = process;
  const proxy = env.HTTPS_PROXY ?? env.https_proxy ?? env.npm_config_https_proxy;
  const { stderr, signal } = spawnSync(process.execPath, [packagePath('install.js')], {
    encoding: 'utf8',
    stdio: ['ignore', 2, 'pipe'],
    env: proxy ? { ELECTRON_GET_USE_PROXY: '1', HTTPS_PROXY: proxy, ...env } : env,
  });
  if (signal === 'SIGINT') process.exit(130);
  const executable = findOfficialElectron();
  if (executable) return executable;
  const reason = /^\w*Error: (.+)/m.exec(stderr)?.[1] ?? stderr.trim();
  throw new Error(`Electron's official download failed (${reason}).`);
}
