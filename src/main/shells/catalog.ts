import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FetchOptions } from '../../shared/progress';
import type { Shell, ShellCatalog, ShellEntry } from '../../shared/shells';
import { defaultShellId } from './chosen-default';
import { installedShells } from './installed';
import { listReleases } from './listing';
import { newestFirst } from './requirement';
import { isVerifiable } from './source';

function sizeOnDisk({ executable, origin }: Shell): number {
  const folder = dirname(executable);
  const files =
    origin === 'custom' ? [executable] : readdirSync(folder).map((name) => join(folder, name));
  return files.reduce((sum, file) => sum + statSync(file).size, 0);
}

/** Every version that is installed or can be. A source that fails costs only a warning. */
export async function listShells(options: FetchOptions = {}): Promise<ShellCatalog> {
  const { releases, failures } = await listReleases(options);
  const usual = defaultShellId();
  const entries = new Map<string, ShellEntry>();
  for (const shell of installedShells()) {
    const { id, version, executable, origin: state } = shell;
    const isDefault = id === usual;
    entries.set(id, { id, version, state, isDefault, sizeBytes: sizeOnDisk(shell), executable });
  }
  for (const { version, source, sizeBytes } of releases.filter(isVerifiable)) {
    if (entries.has(version)) continue;
    const isDefault = version === usual;
    entries.set(version, {
      id: version,
      version,
      state: 'available',
      isDefault,
      sizeBytes,
      source,
    });
  }
  return {
    entries: [...entries.values()].sort(newestFirst),
    warnings: failures.map((failure) => failure.message),
  };
}
