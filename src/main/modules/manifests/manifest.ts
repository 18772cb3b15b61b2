import type { DeclaredPlugin, Dependency, LockedPackage } from '../module';

/** What a folder's manifests say, whatever their format. Paths are from that folder. */
export interface Manifest {
  name?: string;
  description?: string;
  license?: string;
  nuVersion?: string;
  /** Where its module may be, the surest first. */
  entries?: string[];
  libraries?: Record<string, string>;
  /** The folders of a workspace's packages. */
  members?: string[];
  dependencies?: Dependency[];
  locked?: LockedPackage[];
  /** The Nushell that its lock pins. */
  lockedNuVersion?: string;
  plugins?: DeclaredPlugin[];
}

/** A repository may carry manifests for several package managers. The earlier win. */
export function mergeManifests(manifests: (Manifest | undefined)[]): Manifest {
  const present = manifests.filter((manifest) => manifest !== undefined);
  const first = <Key extends keyof Manifest>(key: Key): Manifest[Key] =>
    present.find((manifest) => manifest[key])?.[key];
  return {
    name: first('name'),
    description: first('description'),
    license: first('license'),
    nuVersion: first('nuVersion'),
    libraries: first('libraries'),
    members: first('members'),
    locked: first('locked'),
    lockedNuVersion: first('lockedNuVersion'),
    plugins: first('plugins'),
    entries: present.flatMap(({ entries }) => entries ?? []),
    dependencies: present.flatMap(({ dependencies }) => dependencies ?? []),
  };
}
