import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Config from '@npmcli/config';
import npmDefinitions from '@npmcli/config/lib/definitions/index.js';
import type { Options } from 'npm-registry-fetch';
import { findProgram } from '../store/find-program';
import { installationPath } from '../store/installation';

export const PUBLIC_REGISTRY = npmDefinitions.defaults.registry;

// Flattening any other setting would switch on npm's cache, or write to `process.env`.
const NETWORK_SETTING =
  /^(@.+:registry|\/\/.+|registry|proxy|https-proxy|noproxy|ca|cafile|cert|key|strict-ssl|local-address)$/;

function realProgram(name: string): string | undefined {
  const found = findProgram(name);
  return found && realpathSync(found);
}

/** npm finds its machine-wide settings from where it and Node lie, and Electron is neither. */
function npmLocation(): { execPath: string; npmPath: string } {
  const isWindows = process.platform === 'win32';
  const node = process.versions.electron && realProgram('node');
  const execPath = node || process.execPath;
  const script = realProgram('npm');
  const npmPath = script?.endsWith('npm-cli.js')
    ? dirname(dirname(script))
    : join(dirname(execPath), isWindows ? '.' : '../lib', 'node_modules', 'npm');
  return { execPath, npmPath };
}

/** The registry, credentials, proxy and certificates that the user's own npm would use. */
export async function loadNpmOptions(): Promise<Options> {
  const { definitions, shorthands, flatten } = npmDefinitions;
  const config = new Config({
    definitions,
    shorthands,
    flatten: (settings: Record<string, unknown>, flat) => {
      const wanted = Object.entries(settings).filter(([key]) => NETWORK_SETTING.test(key));
      flatten(Object.fromEntries(wanted), flat);
    },
    ...npmLocation(),
    argv: [],
    env: { ...process.env },
    // Not the working folder: a stranger's repository must not choose where Nushell comes from.
    cwd: installationPath(),
  });
  await config.load();
  return config.flat;
}
