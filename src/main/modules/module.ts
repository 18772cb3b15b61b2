import type { ModuleAddress } from '../../shared/run-request';

/** A module that a manifest or a script's header asks for. */
export interface Dependency {
  /** What it is imported as. Without this, it goes by its own names. */
  name?: string;
  address: ModuleAddress;
  /** numng's `git_ref`: a tag, a branch or a commit. */
  ref?: string;
  /** numng's description of it, for a repository that has none of its own. */
  numng?: Record<string, unknown>;
  /** numng's `linkin`: its part `from` appears at `at` in the repository that asks for it. */
  link?: { from: string; at: string };
}

/** A row of a `quiver.lock`, or of the lock in a script's header. */
export interface LockedPackage {
  name: string;
  git: string;
  tag?: string;
  branch?: string;
  ref?: string;
  rev: string;
  /** quiver's checksum of the installed files. */
  sha256?: string;
}

/** What a lock knows of a plugin's build for one platform. */
export interface LockedArtifact {
  asset_url?: string;
  /** Of the download. */
  asset_sha256?: string;
  /** quiver's checksum of the installed files. */
  sha256?: string;
}

/** A plugin's row in a lock. A core plugin has `nu-core` for `git`, and `nu-VERSION` for `rev`. */
export interface LockedPlugin {
  name: string;
  kind: 'plugin';
  git: string;
  tag?: string;
  rev: string;
  /** Its executable's name. */
  path?: string;
  /** By Rust target triple. */
  artifacts: Record<string, LockedArtifact>;
}

/** A plugin that a manifest or a script's header asks for. */
export interface DeclaredPlugin {
  name: string;
  /** Its executable's name. */
  bin: string;
  /** Absent for a core plugin, which comes with Nushell's own release. */
  git?: string;
  tag?: string;
  branch?: string;
  rev?: string;
  /** The row that pins it, unless that is out of date. */
  locked?: LockedPlugin;
}

/** What a repository's files say about a module in it. Paths are from its root, with forward slashes. */
export interface Layout {
  /** What it is imported as, which is also the name of its `main`. */
  name: string;
  /** Where the search for it began. */
  base: string;
  /** Its folder or file. Empty for the root itself. */
  entry: string;
  /** A script cannot be imported, but its commands can be had with `source`. */
  loading: 'use' | 'source' | 'built-in';
  /** What `use` can name, and the folder or file that each name means. */
  libraries: Record<string, string>;
  description?: string;
  license?: string;
  nuVersion?: string;
  declared: Dependency[];
  locked: LockedPackage[];
  plugins?: DeclaredPlugin[];
  otherModules: string[];
  /** Whether its code looks like reaching for the network. */
  usesNetwork: boolean;
  /** Files in an encoding that Nushell refuses, which a run gets in UTF-8. */
  misencoded: string[];
}

/** A module on this machine with all that it depends on, ready to be shown to a run. */
export interface Module extends Layout {
  /** The folder of its whole repository. */
  root: string;
  /** For a single local file: the only files of `root` that a run may see. */
  onlyFiles?: string[];
  /** Files that a run sees in the repository beside the real ones, by their paths. */
  extraFiles?: Record<string, string>;
  /** Finds it again, given a revision. */
  address: ModuleAddress;
  /** Its repository's URL without credentials, or its folder. */
  origin: string;
  tag?: string;
  /** Absent for a local folder, which can change. */
  commit?: string;
  committedAt?: string;
  /** What pins it in a lock. */
  lock?: LockedPackage;
  dependencies: Module[];
  links: { from: string; at: string; module: Module }[];
}

/** Each module once, the nearest to `roots` first. */
export function allModules(roots: Module[]): Module[] {
  const all = new Set(roots);
  for (const module of all) for (const dependency of module.dependencies) all.add(dependency);
  return [...all];
}

/** The plugins that a run needs. A Nushell holds one of each name, so the nearest declaration wins. */
export function allPlugins(roots: Module[], own: DeclaredPlugin[] = []): DeclaredPlugin[] {
  const all = [...own, ...allModules(roots).flatMap(({ plugins }) => plugins ?? [])];
  return all.filter((plugin) => all.find(({ bin }) => bin === plugin.bin) === plugin);
}

/** The name that Nushell gives the module in a file or folder. */
export function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.[^.]*$/, '');
}

/** The word after `use` that imports it. */
export function ownLibrary({ libraries, entry, name }: Layout): string {
  return (
    Object.keys(libraries).find((one) => libraries[one] === entry && stemOf(one) === name) ?? name
  );
}
