import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Shell } from '../../shared/shells';
import { cachePath } from '../store/folders';
import { installationPath } from '../store/installation';
import { customShells } from './custom';
import { DEFAULT_NU_VERSION } from './default-version';
import { EXECUTABLE_NAME, NPM_PACKAGE, PLATFORM } from './platform';
import { isReleaseVersion, newestFirst } from './requirement';

const downloadsFolder = (): string => cachePath('shells', PLATFORM);

/** Holds one downloaded version. It appears whole or not at all, so the disk is the only record. */
export function versionFolder(version: string): string {
  return join(downloadsFolder(), version);
}

function shellIn(folder: string, version: string, origin: Shell['origin']): Shell | undefined {
  const executable = join(folder, EXECUTABLE_NAME);
  return existsSync(executable) ? { id: version, version, executable, origin } : undefined;
}

/** The bundled or downloaded build of a version. */
export function officialShell(version: string): Shell | undefined {
  const bundled =
    version === DEFAULT_NU_VERSION
      ? shellIn(installationPath('node_modules', NPM_PACKAGE, 'bin'), version, 'bundled')
      : undefined;
  return bundled ?? shellIn(versionFolder(version), version, 'downloaded');
}

/** Newest first. */
export function officialShells(): Shell[] {
  const downloaded = existsSync(downloadsFolder()) ? readdirSync(downloadsFolder()) : [];
  return [...new Set([DEFAULT_NU_VERSION, ...downloaded.filter(isReleaseVersion)])]
    .flatMap((version) => officialShell(version) ?? [])
    .sort(newestFirst);
}

/** Every Nushell that can run without a download, newest first. */
export function installedShells(): Shell[] {
  return [...officialShells(), ...customShells()].sort(newestFirst);
}
