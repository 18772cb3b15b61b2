// @ts-check
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { checkoutPath } from './checkout.mjs';
import { npm, runStep } from './commands.mjs';

/**
 * To install from a git URL, npm clones it and runs `npm install` there, and hands `--global` down
 * by mistake. That replaces the folder which it is filling with a link to the clone, and the clone
 * is then deleted. This puts the folder and its dependencies back.
 * @param {string | undefined} prefix npm's global prefix.
 */
export function mendGlobalGitInstall(prefix) {
  const isOwnClone = basename(checkoutPath()).startsWith('git-clone');
  // While this is set, the inner install still runs and needs its link.
  if (!prefix || !isOwnClone || process.env._PACOTE_NO_PREPARE_) return;
  const folder = join(
    prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    'tidepool',
  );
  const isLink = fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || fs.realpathSync(folder) !== fs.realpathSync(checkoutPath())) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
  const { dependencies, optionalDependencies } = JSON.parse(
    fs.readFileSync(checkoutPath('package.json'), 'utf8'),
  );
  fs.writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ dependencies, optionalDependencies }),
  );
  const install = npm(
    'install',
    '--ignore-scripts',
    '--no-package-lock',
    '--no-audit',
    '--no-fund',
  );
  if (!runStep(install, { cwd: folder }))
    throw new Error(`npm could not install the dependencies in ${folder}.`);
}
