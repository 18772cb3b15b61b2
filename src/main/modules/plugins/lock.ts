import { rmSync } from 'node:fs';
import type { FetchOptions } from '../../../shared/progress';
import type { Shell } from '../../../shared/shells';
import { NUSHELL_REPOSITORY } from '../../shells/platform';
import { CORE_SOURCE, UNNAMED_PLATFORM } from '../manifests/quiver-plugins';
import type { DeclaredPlugin, LockedArtifact, LockedPlugin } from '../module';
import { Remote } from '../remote';
import { offlineError, resolveRevision } from '../revision';
import { withoutCredentials } from '../source';
import { THIS_TRIPLE } from './assets';
import { installedChecksum } from './cache';
import { type ObtainedPlugin, obtainPlugin } from './obtain';
import { readWanted, type WantedPlugin } from './wanted';

/** A run trusts the cache. What goes into a lock is read again, and fetched again if it has changed. */
async function obtainIntact(
  wanted: WantedPlugin,
  shell: Shell,
  options: FetchOptions,
): Promise<ObtainedPlugin> {
  const found = await obtainPlugin(wanted, shell, options);
  const recorded = found.download?.executables[wanted.fileName];
  if (!recorded || recorded === (await installedChecksum(found.executable))) return found;
  rmSync(found.executable, { force: true });
  return obtainPlugin(wanted, shell, options);
}

/** A plugin's row for a lock, as quiver writes it, and its verified executable. Nothing of it is run. */
export async function lockPlugin(
  plugin: DeclaredPlugin,
  shell: Shell,
  options: FetchOptions,
): Promise<{ row: LockedPlugin; executable: string }> {
  const { name, bin, git, tag, branch, locked } = plugin;
  const wanted = readWanted(plugin, shell);
  const { executable, download } = await obtainIntact(wanted, shell, options);
  const common = { name, kind: 'plugin', path: bin } as const;
  const kept = Object.fromEntries(
    Object.entries(locked?.artifacts ?? {}).filter(([triple]) => triple !== UNNAMED_PLATFORM),
  );
  if (!git || !wanted.url || !download) {
    const rev = `nu-${shell.version}`;
    const artifacts = locked?.rev === rev ? kept : {};
    return { executable, row: { ...common, git: CORE_SOURCE, rev, artifacts } };
  }

  const revision = plugin.rev
    ? ({ kind: 'rev', name: plugin.rev } as const)
    : ({ kind: 'tag', name: download.tag } as const);
  const rev =
    locked?.rev ?? (await resolveRevision(new Remote(wanted.url), revision, options)).commit;
  const own = { ...download.artifacts[THIS_TRIPLE], sha256: download.executables[wanted.fileName] };
  const artifacts: LockedPlugin['artifacts'] = {
    ...download.artifacts,
    ...kept,
    [THIS_TRIPLE]: { ...own, ...kept[THIS_TRIPLE], sha256: own.sha256 },
  };
  // quiver takes a row for stale unless its tag is the declaration's.
  const rowTag = tag ?? ((branch ?? plugin.rev) ? undefined : download.tag);
  return {
    executable,
    row: { ...common, git: withoutCredentials(git), tag: rowTag, rev, artifacts },
  };
}

/** For a lock's `nu.artifacts`: each platform's archive of a Nushell release, where it has a checksum. */
export async function nushellArtifacts(
  version: string,
  options: FetchOptions,
): Promise<Record<string, LockedArtifact>> {
  if (options.freshness === 'offline') throw offlineError(`The release of Nushell ${version}`);
  const { findPublished } = await import('./releases');
  const wanted = { repository: NUSHELL_REPOSITORY, tag: version, nuVersion: version };
  return (await findPublished(wanted, options)).artifacts('nu');
}
