// @ts-check
import { linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkoutPath } from './checkout.mjs';
import { say } from './report.mjs';
import { readStamp } from './stamp.mjs';

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;

/** @param {number} pid */
function isRunning(pid) {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/**
 * Linking makes the lock appear with its owner's id already in it.
 * @param {string} path
 */
function tryToTake(path) {
  const claim = `${path}.${process.pid}`;
  writeFileSync(claim, String(process.pid));
  try {
    linkSync(claim, path);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  } finally {
    rmSync(claim);
  }
}

/**
 * Does a step of set-up unless it is done, and never in two processes at once.
 * @param {string} name
 * @param {() => boolean} isDone
 * @param {() => void | Promise<void>} step
 * @returns {Promise<void>}
 */
export async function once(name, isDone, step) {
  if (isDone()) return;
  const path = checkoutPath('.cache', `${name}.lock`);
  mkdirSync(dirname(path), { recursive: true });
  let awaited;
  while (!tryToTake(path)) {
    const owner = readStamp(path);
    if (owner === undefined) continue;
    if (!isRunning(Number(owner))) {
      rmSync(path, { force: true });
      continue;
    }
    if (owner !== awaited) say(`Waiting for process ${owner}, which holds ${path}…`);
    awaited = owner;
    await sleep(200);
  }
  try {
    if (!isDone()) await step();
  } finally {
    rmSync(path, { force: true });
  }
}
