// @ts-check
// `npm run package`: builds this platform's packages into dist/.
import './setup/node-version.mjs';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureElectron } from './electron-runtime.mjs';
import { builderConfig } from './package/config.mjs';
import { ensureBuilt } from './setup/build.mjs';
import { checkoutPath } from './setup/checkout.mjs';
import { probe } from './setup/commands.mjs';
import { ensureDefaultShell, pinnedShellVersion } from './setup/default-shell.mjs';
import { FALLBACK_VERSION, findFallbackElectron } from './setup/electron-fallback.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { fail, say } from './setup/report.mjs';

const RUNTIME_COPY = checkoutPath('dist', 'runtime');

function defaultNushell() {
  ensureDefaultShell();
  const listing = probe([
    process.execPath,
    checkoutPath('bin', 'tidepool.js'),
    'nu',
    'list',
    '--json',
  ]);
  /** @type {{ entries?: { id: string, executable?: string }[] }} */
  const { entries = [] } = JSON.parse(listing ?? '{}');
  const executable = entries.find(({ id }) => id === pinnedShellVersion())?.executable;
  if (!executable)
    throw new Error('The default Nushell could not be installed, and a package needs it.');
  return executable;
}

/** @param {string} executable */
function fallbackRuntime(executable) {
  // Its stand-in for Electron's default app would be started in place of Tidepool.
  const standIn = join(dirname(executable), 'resources', 'app');
  cpSync(dirname(executable), RUNTIME_COPY, {
    recursive: true,
    filter: (path) => path !== standIn,
  });
  return { folder: RUNTIME_COPY, version: FALLBACK_VERSION };
}

async function makePackages() {
  await ensurePackages();
  await ensureBuilt('cli');
  await ensureBuilt('app');
  const electron = await ensureElectron();
  rmSync(checkoutPath('dist'), { recursive: true, force: true });
  const runtime = electron === findFallbackElectron() ? fallbackRuntime(electron) : undefined;
  /** @type {{ version: string, description: string }} */
  const { version, description } = JSON.parse(readFileSync(checkoutPath('package.json'), 'utf8'));
  const suffix = runtime ? `-fallback-electron${runtime.version}` : '';
  const name = `tidepool-${version}-${process.platform}-${process.arch}${suffix}`;

  const { build } = await import('electron-builder');
  const config = builderConfig({ name, nu: defaultNushell(), runtime });
  const built = await build({ projectDir: checkoutPath(), config, publish: 'never' });
  rmSync(RUNTIME_COPY, { recursive: true, force: true });
  if (process.platform !== 'linux') return built;

  const { makeArchive, makeDeb } = await import('./package/linux.mjs');
  const unpacked = checkoutPath(
    'dist',
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
  );
  const linux = { name, version, description, unpacked };
  return [await makeArchive(linux), makeDeb(linux) ?? []].flat();
}

for (const file of (await makePackages().catch(fail)) ?? []) say(`Built ${file}`);
