import { rename } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { Shell } from '../../shared/shells';
import { createScratch, removeTree } from '../store/scratch';
import { forgetDefault } from './chosen-default';
import { forgetCustomShell } from './custom';
import { findRelease } from './find-release';
import { officialShell, officialShells, versionFolder } from './installed';
import { parseRequirement, type Requirement } from './requirement';
import { enabledSources, type Release } from './source';

const isNetworkFailure = (error: unknown): boolean => toErrorReport(error).code === 'network';

function installedVersions(): string {
  const versions = officialShells().map((shell) => shell.version);
  return `Installed: ${versions.join(', ') || 'none'}.`;
}

async function installFromAnySource(release: Release, options: FetchOptions): Promise<Shell> {
  const { installRelease } = await import('./install-release');
  try {
    return await installRelease(release, options);
  } catch (error) {
    if (!isNetworkFailure(error)) throw error;
    const sources = enabledSources().filter((name) => name !== release.source);
    const elsewhere = await findRelease(parseRequirement(release.version), {
      ...options,
      sources,
    }).catch(() => undefined);
    options.signal?.throwIfAborted();
    if (!elsewhere) throw error;
    return installRelease(elsewhere, options);
  }
}

async function installHighest(requirement: Requirement, options: FetchOptions): Promise<Shell> {
  if (options.freshness === 'offline') {
    throw new TidepoolError(
      'network',
      `No installed Nushell matches ${requirement.text}, and none can be downloaded offline.`,
      { hint: `Run it once without --offline. ${installedVersions()}` },
    );
  }
  options.onProgress?.({ message: `Looking for Nushell ${requirement.text}` });
  const release = await findRelease(requirement, options);
  return officialShell(release.version) ?? installFromAnySource(release, options);
}

/** Installs the highest version that meets a requirement, unless it is there already. */
export async function installShell(text: string, options: FetchOptions = {}): Promise<Shell> {
  const requirement = parseRequirement(text);
  const installed = officialShells().find((shell) => requirement.matches(shell.version));
  if (installed && (requirement.exact || options.freshness === 'offline')) return installed;
  return installHighest(requirement, options);
}

/** Deletes a downloaded version, or forgets a custom shell without touching its file. */
export async function removeShell(id: string): Promise<void> {
  if (isAbsolute(id)) {
    forgetCustomShell(id);
    return forgetDefault(id);
  }
  const { exact } = parseRequirement(id);
  const shell = exact === undefined ? undefined : officialShell(exact);
  if (!shell) {
    const problem = exact
      ? `Nushell ${exact} is not installed`
      : `"${id}" is not one exact version`;
    throw new TidepoolError('bad-version', `${problem}.`, { hint: installedVersions() });
  }
  if (shell.origin === 'bundled') {
    throw new TidepoolError(
      'bad-version',
      `Nushell ${shell.version} comes with Tidepool and cannot be removed.`,
    );
  }
  // Moved away first, so that no other process ever finds half of it.
  const scratch = createScratch();
  try {
    await rename(versionFolder(shell.version), join(scratch, 'removed'));
    forgetDefault(shell.id);
  } finally {
    removeTree(scratch);
  }
}
