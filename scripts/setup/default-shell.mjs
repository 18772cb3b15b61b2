// @ts-check
import { existsSync, readFileSync } from 'node:fs';
import { checkoutPath } from './checkout.mjs';
import { runStep } from './commands.mjs';
import { say } from './report.mjs';
import { readStamp, writeStamp } from './stamp.mjs';

const BUNDLED = '@nushell/linux-x64';

/** The one that comes with Tidepool, whatever default its user has chosen. */
export function pinnedShellVersion() {
  /** @type {{ optionalDependencies: Record<typeof BUNDLED, string> }} */
  const manifest = JSON.parse(readFileSync(checkoutPath('package.json'), 'utf8'));
  return manifest.optionalDependencies[BUNDLED];
}

/** Where npm brought no Nushell, installs the default one, so that the first run needs no network. */
export function ensureDefaultShell() {
  if (existsSync(checkoutPath('node_modules', BUNDLED))) return;
  const version = pinnedShellVersion();
  const stamp = checkoutPath('.cache', 'default-shell.txt');
  if (readStamp(stamp) === version) return;
  if (runStep([process.execPath, checkoutPath('bin', 'tidepool.js'), 'nu', 'install', version])) {
    writeStamp(stamp, version);
  } else {
    say(`Carrying on without Nushell ${version}. It is downloaded when a run needs it.`);
  }
}
