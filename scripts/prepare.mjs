// @ts-check
// npm runs this before it packs Tidepool, which it also does to install from a git URL.
import { existsSync } from 'node:fs';
import { ensureBuilt } from './setup/build.mjs';
import { checkoutPath } from './setup/checkout.mjs';
import { mendGlobalGitInstall } from './setup/global-git-install.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { fail } from './setup/report.mjs';

if (!process.env.TIDEPOOL_SETTING_UP) {
  const prefix = process.env.npm_config_global_prefix;
  // `npm install --global` hands these down, and the build tools would then go to the wrong place.
  for (const name of ['global', 'location', 'prefix'])
    Reflect.deleteProperty(process.env, `npm_config_${name}`);
  try {
    if (!existsSync(checkoutPath('node_modules', 'vite'))) await ensurePackages();
    await ensureBuilt('cli');
    await ensureBuilt('app');
    mendGlobalGitInstall(prefix);
  } catch (error) {
    fail(error);
  }
}
