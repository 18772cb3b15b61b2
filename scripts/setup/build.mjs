// @ts-check
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { checkoutPath } from './checkout.mjs';
import { runStep, tool } from './commands.mjs';
import { once } from './lock.mjs';
import { say } from './report.mjs';
import { readStamp, writeStamp } from './stamp.mjs';

const TARGETS = {
  cli: {
    title: 'the command line',
    command: () => tool('vite', 'build', '--config', 'vite.cli.config.mts'),
    inputs: /^(src\/(shared|main(?!\/desktop\/))\/|vite\.cli\.config\.)/,
    outputs: ['out/cli'],
  },
  app: {
    title: 'the app',
    command: () => tool('electron-vite', 'build', '--logLevel', 'warn'),
    inputs: /^(src\/(?!main\/cli\/)|resources\/|electron\.vite\.config\.)/,
    outputs: ['out/main', 'out/preload', 'out/renderer'],
  },
};
const SHARED_INPUTS = /^(package(-lock)?|tsconfig.*)\.json$/;
const TEST_FILE = /\.test\.\w+$/;

/** @param {string} folder */
function filesUnder(folder) {
  return readdirSync(checkoutPath(folder), { recursive: true, encoding: 'utf8' }).map(
    (name) => `${folder}/${name.replaceAll('\\', '/')}`,
  );
}

/**
 * Goes by content, because switching branches back and forth changes every file's time.
 * @param {RegExp} inputs
 */
function fingerprint(inputs) {
  const hash = createHash('sha256');
  const paths = [...readdirSync(checkoutPath()), ...filesUnder('src'), ...filesUnder('resources')];
  for (const path of paths.sort()) {
    if (TEST_FILE.test(path) || !(inputs.test(path) || SHARED_INPUTS.test(path))) continue;
    if (!statSync(checkoutPath(path), { throwIfNoEntry: false })?.isFile()) continue;
    hash.update(`\0${path}\0`).update(readFileSync(checkoutPath(path)));
  }
  return hash.digest('hex');
}

/**
 * Builds a target unless its sources are as they were at the last build.
 * @param {keyof typeof TARGETS} name
 * @returns {Promise<void>}
 */
export function ensureBuilt(name) {
  const { title, command, inputs, outputs } = TARGETS[name];
  const sources = fingerprint(inputs);
  // Kept with the output, so that they go when it is deleted or built some other way.
  const stamps = outputs.map((folder) => checkoutPath(folder, '.sources'));
  return once(
    `build-${name}`,
    () => stamps.every((stamp) => readStamp(stamp) === sources),
    () => {
      say(`Building ${title}…`);
      for (const stamp of stamps) rmSync(stamp, { force: true });
      const env = { ...process.env, NODE_ENV: 'production' };
      if (!runStep(command(), { env }) || !outputs.every((out) => existsSync(checkoutPath(out)))) {
        throw new Error(`Building ${title} failed.\nMend what is reported above and try again.`);
      }
      for (const stamp of stamps) writeStamp(stamp, sources);
    },
  );
}
