// @ts-check
// electron-runtime.mjs for a Tidepool that npm installed, whose own folder has no Electron and may
// belong to root. It sets one up in the folder that it is given, and prints its path.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkoutPath } from './setup/checkout.mjs';
import { npm, runStep } from './setup/commands.mjs';
import { fail, say } from './setup/report.mjs';

const NEEDED = ['electron', '@electron/fuses', 'tar', 'yauzl'];

const [, , folder = ''] = process.argv;
/** @type {Record<'dependencies' | 'devDependencies', Record<string, string>>} */
const manifest = JSON.parse(readFileSync(checkoutPath('package.json'), 'utf8'));
const versions = { ...manifest.dependencies, ...manifest.devDependencies };

// npm writes this last.
if (!existsSync(join(folder, 'node_modules', '.package-lock.json'))) {
  say(`Setting up the app's runtime in ${folder}…`);
  cpSync(checkoutPath('scripts'), join(folder, 'scripts'), { recursive: true });
  const dependencies = Object.fromEntries(NEEDED.map((name) => [name, versions[name]]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  const install = npm('install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
  if (!runStep(install, { cwd: folder }))
    fail(
      new Error("npm could not fetch Electron's installer.\nCheck your connection and try again."),
    );
}
const program = join(folder, 'scripts', 'electron-runtime.mjs');
if (!runStep([process.execPath, program], { cwd: folder, stdio: 'inherit' }))
  process.exitCode = 125;
