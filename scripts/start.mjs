// @ts-check
// `npm start [-- ARGS]`: sets up whatever is missing, then becomes `tidepool ARGS`.
import './setup/node-version.mjs';
import { runMain } from 'node:module';
import { ensureElectron } from './electron-runtime.mjs';
import { ensureBuilt } from './setup/build.mjs';
import { checkoutPath } from './setup/checkout.mjs';
import { checkChromiumSandbox } from './setup/chromium-sandbox.mjs';
import { ensureDefaultShell } from './setup/default-shell.mjs';
import { hasDisplay } from './setup/display.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { fail, say } from './setup/report.mjs';
import { RUN_NEEDS, windowNeeds } from './setup/system-needs.mjs';
import { requireSystemPackages, suggestSystemPackages } from './setup/system-packages.mjs';

const parent = process.ppid;
const args = process.argv.slice(2);
const opensWindow = hasDisplay() && (args.length === 0 || args[0] === 'open');

try {
  await ensurePackages();
  suggestSystemPackages(RUN_NEEDS);
  await ensureBuilt('cli');
  ensureDefaultShell();
  if (opensWindow) {
    await ensureBuilt('app');
    const electron = await ensureElectron();
    requireSystemPackages(windowNeeds(electron));
    checkChromiumSandbox(electron);
  }
  // npm moves to the checkout, but the user's relative paths start from where they typed them.
  const typedIn = process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD;
  if (typedIn) process.chdir((process.env.PWD = typedIn));
} catch (error) {
  fail(error);
}

if (args.length === 0 && !hasDisplay()) {
  say(
    'There is no display to open the app on, so here is the welcome script, profiled in the terminal.\n' +
      '`npm start -- --help` shows what else the command line does.',
  );
  args.push('profile', checkoutPath('resources', 'examples', 'welcome.nu'));
}

// npm passes a signal only to the shell that runs this script, and dash dies without passing it on.
const orphanWatch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(orphanWatch);
  process.kill(process.pid, 'SIGTERM');
}, 200).unref();

// In this very process, so that there is no signal or exit status to relay.
process.argv = [process.execPath, checkoutPath('bin', 'tidepool.js'), ...args];
runMain();
