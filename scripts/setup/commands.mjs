// @ts-check
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { checkoutPath } from './checkout.mjs';

/** @typedef {[program: string, ...args: string[]]} Command */

/**
 * @param {string} program
 * @returns {boolean}
 */
export function isOnPath(program) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * Runs a step of set-up in the checkout. It leaves standard input and output alone, since they
 * may be a pipe meant for the user's script.
 * @param {Command} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function runStep([program, ...args], options) {
  const { status, signal } = spawnSync(program, args, {
    cwd: checkoutPath(),
    stdio: ['ignore', 2, 2],
    ...options,
  });
  // A step that was interrupted has not failed, and nothing should be tried in its place.
  if (signal === 'SIGINT') process.exit(130);
  return status === 0;
}

/**
 * @param {Command} command
 * @returns {string | undefined} What it printed, if it succeeded.
 */
export function probe([program, ...args]) {
  const { status, stdout } = spawnSync(program, args, {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout : undefined;
}

/**
 * The npm that started us, run through Node because Windows cannot spawn `npm.cmd` directly.
 * @param {...string} args
 * @returns {Command}
 */
export function npm(...args) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? [process.execPath, script, ...args] : ['npm', ...args];
}

/**
 * The program of an installed package of the same name.
 * @param {string} name
 * @param {...string} args
 * @returns {Command}
 */
export function tool(name, ...args) {
  /** @type {{ bin: Record<string, string> }} */
  const { bin } = JSON.parse(
    readFileSync(checkoutPath('node_modules', name, 'package.json'), 'utf8'),
  );
  return [process.execPath, checkoutPath('node_modules', name, bin[name] ?? ''), ...args];
}
