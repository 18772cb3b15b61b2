import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import {
  type ListedDependency,
  type ProjectSummary,
  QUIVER_MANIFEST,
} from '../../../shared/project';
import type { Manifest } from '../../modules/manifests/manifest';
import { lockedModules, type LockRow } from '../../modules/manifests/quiver';
import { CORE_SOURCE } from '../../modules/manifests/quiver-plugins';
import { MANIFEST_FILES } from '../../modules/project-root';
import { repositoryName, withoutCredentials } from '../../modules/source';
import { type Lock, readLock } from './lock-file';
import { distInfoName } from './module-files';
import { type Package, resolvePackages } from './module-graph';
import { NU_ENV } from './nu-env';
import { pinnedPlugins } from './plugins';
import { manifestOf } from './project';
import { ProjectFile } from './project-file';
import { staleForManifest, staleForPackages } from './staleness';
import { nuWarnings, quiverWarnings } from './warnings';

function listModules(
  root: string,
  manifest: Manifest,
  rows: LockRow[],
  packages: Package[] = [],
): ListedDependency[] {
  const pinned = (row?: LockRow): Pick<ListedDependency, 'rev' | 'sha256' | 'installed'> => ({
    rev: row?.rev,
    sha256: row?.sha256,
    installed: !!row && existsSync(join(root, NU_ENV, 'modules', distInfoName(row))),
  });
  const direct = (manifest.dependencies ?? []).map((dependency): ListedDependency => {
    const { address, ref, numng } = dependency;
    const resolved = packages.find((one) => one.dependency === dependency)?.row;
    const git = withoutCredentials(address.source);
    const name =
      dependency.name ??
      resolved?.name ??
      repositoryName(typeof numng?.name === 'string' ? numng.name : git);
    const row = rows.find((one) => one.name === name);
    const { rev = address.rev, ...rest } = pinned(row ?? resolved);
    const branch = address.branch ?? (ref === 'HEAD' ? undefined : ref);
    return { name, kind: 'module', git, tag: address.tag, branch, rev, ...rest, direct: true };
  });
  const indirect = rows
    .filter(({ name }) => !direct.some((one) => one.name === name))
    .map((row): ListedDependency => ({
      name: row.name,
      kind: 'module',
      git: withoutCredentials(row.git),
      tag: row.tag,
      ...pinned(row),
      direct: false,
    }));
  return [...direct, ...indirect];
}

function listPlugins(root: string, manifest: Manifest, lock?: Lock): ListedDependency[] {
  return pinnedPlugins(manifest, lock?.packages ?? [], lock?.nu?.version).map(
    ({ name, bin, git = CORE_SOURCE, tag, branch, rev, locked }) => ({
      name,
      kind: 'plugin',
      git: withoutCredentials(git),
      tag,
      branch,
      rev: locked?.rev ?? rev,
      direct: true,
      installed: [bin, `${bin}.exe`].some((file) => existsSync(join(root, NU_ENV, 'bin', file))),
    }),
  );
}

/** From the project's files and what is in the cache. Nothing is fetched, and nothing runs. */
export async function summariseProject(root: string): Promise<ProjectSummary> {
  const manifest = manifestOf(root, new ProjectFile(root, QUIVER_MANIFEST).text);
  const lock = readLock(root);
  const rows = lockedModules(lock?.packages ?? []);
  const warnings = quiverWarnings(manifest);
  const packages = await resolvePackages(root, manifest.dependencies ?? [], rows, {
    freshness: 'offline',
  }).catch((error: unknown) => {
    if (!(error instanceof TidepoolError)) throw error;
    if (error.report.code !== 'network') warnings.push(error.message);
    return undefined;
  });
  const evident = lock ? staleForManifest(root, manifest, lock) : [];
  const staleBecause =
    lock && packages && evident.length === 0 ? staleForPackages(packages, lock) : evident;
  const lockedNuVersion = manifest.nuVersion === undefined ? undefined : lock?.nu?.version;
  return {
    name: manifest.name ?? basename(root),
    root,
    description: manifest.description,
    manifests: MANIFEST_FILES.filter((name) => existsSync(join(root, name))),
    nuVersion: manifest.nuVersion,
    lockedNuVersion,
    lock: lock ? (staleBecause.length > 0 ? 'stale' : 'current') : 'none',
    staleBecause,
    dependencies: [
      ...listModules(root, manifest, rows, packages),
      ...listPlugins(root, manifest, lock),
    ],
    warnings: [...nuWarnings(packages ?? [], manifest.nuVersion, lockedNuVersion), ...warnings],
  };
}
