import type { Manifest } from '../../modules/manifests/manifest';
import { isRowOf } from '../../modules/lock-match';
import { lockedModules } from '../../modules/manifests/quiver';
import type { Dependency, LockedPackage } from '../../modules/module';
import { parseDeclaredSource } from '../../modules/source';
import { parseRequirement } from '../../shells/requirement';
import type { Lock } from './lock-file';
import type { Package } from './module-graph';
import { stalePlugins } from './plugins';

function pins(row: LockedPackage, { address }: Dependency, root: string): boolean {
  const source = parseDeclaredSource(address, root);
  if (source.kind !== 'git') return true;
  const { url, revision } = source;
  return (
    isRowOf(row, url, root) &&
    row.tag === (revision.kind === 'tag' ? revision.name : undefined) &&
    (revision.kind !== 'rev' || row.rev.startsWith(revision.name.toLowerCase()))
  );
}

function staleNu({ nuVersion }: Manifest, { nu, version }: Lock): string[] {
  // Version 1 had no place for it.
  if (nuVersion === undefined || version < 2) return [];
  if (!nu) return ['It pins no Nushell.'];
  return parseRequirement(nuVersion).matches(nu.version)
    ? []
    : [`It pins Nushell ${nu.version}, but the manifest asks for ${nuVersion}.`];
}

/** Where a lock falls short of the manifest. This much can be told without any dependency's files. */
export function staleForManifest(root: string, manifest: Manifest, lock: Lock): string[] {
  const modules = (manifest.dependencies ?? []).flatMap((dependency) => {
    const { name } = dependency;
    if (name === undefined) return [];
    const row = lockedModules(lock.packages).find((one) => one.name === name);
    if (!row) return `It lacks ${name}.`;
    return pins(row, dependency, root) ? [] : `It has another source or revision of ${name}.`;
  });
  return [...staleNu(manifest, lock), ...modules, ...stalePlugins(manifest, lock)];
}

/** Where it differs from what the dependencies, resolved with it, turned out to need. */
export function staleForPackages(packages: Package[], lock: Lock): string[] {
  const rows = lockedModules(lock.packages);
  const unmet = packages.flatMap(({ row: { name, rev }, neededBy = 'the project' }) => {
    const row = rows.find((one) => one.name === name);
    if (!row) return `It lacks ${name}, which ${neededBy} needs.`;
    if (row.rev !== rev) return `It has another revision of ${name} than ${neededBy} needs.`;
    return row.sha256 ? [] : `It has no checksum for ${name}.`;
  });
  const unneeded = rows.filter(({ name }) => !packages.some(({ row }) => row.name === name));
  return [...unmet, ...unneeded.map(({ name }) => `It has ${name}, which nothing needs.`)];
}
