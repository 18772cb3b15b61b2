import { existsSync, statSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { isImportable } from '../nu/declarations';
import { findHeader } from '../nu/header';
import { readScript } from '../store/script-file';
import { findCandidates, isAuxiliary } from './candidates';
import { innerPath } from './inner-path';
import { type Manifest, mergeManifests } from './manifests/manifest';
import { readManifest } from './manifests/read';
import { readNeeds } from './manifests/script-header';
import { type Layout, stemOf } from './module';
import { surveyCode } from './survey';

const MAX_OTHER_MODULES = 1000;
/** Names that say where code is kept, not what it is. */
const GENERIC_NAME = /^(src|lib|main|mod|init|index|modules?|nu|nushell|scripts?)$/;

const withoutModFile = (path: string): string => path.replace(/(^|\/)mod\.nu$/, '');

/** Looks at one repository. Every path that it takes and gives is from the root. */
class Locator {
  private readonly manifests = new Map<string, Manifest>();

  constructor(
    private readonly root: string,
    private readonly base: string,
    private readonly numng: unknown,
  ) {}

  isFile(path: string): boolean {
    return existsSync(join(this.root, path)) && statSync(join(this.root, path)).isFile();
  }

  manifestIn(folder: string): Manifest {
    const manifest =
      this.manifests.get(folder) ??
      readManifest(this.root, folder, folder === this.base ? this.numng : undefined);
    this.manifests.set(folder, manifest);
    return manifest;
  }

  /** The modules that the manifests of `folder`, and of its workspace's members, point at. */
  declaredEntries(folder: string, visited = new Set([folder])): string[] {
    const { entries = [], members = [] } = this.manifestIn(folder);
    const own = entries
      .map((path) => withoutModFile(innerPath(this.root, folder, path)))
      .filter((path) => this.isFile(path) || this.isFile(posix.join(path, 'mod.nu')));
    const ofMembers = members
      .map((member) => innerPath(this.root, folder, member))
      .filter((member) => !visited.has(member) && visited.add(member))
      .map((member) => this.declaredEntries(member, visited));
    return [
      ...own,
      ...ofMembers.flatMap((paths) => paths.slice(0, 1)),
      ...ofMembers.flatMap((paths) => paths.slice(1)),
    ];
  }

  /** The likeliest first. */
  modulesIn(folder: string, wantedName?: string): string[] {
    const names = [
      wantedName,
      this.manifestIn(folder).name,
      basename(join(this.root, folder)),
    ].filter((name) => name !== undefined);
    const found = findCandidates(join(this.root, folder), names).map((path) =>
      innerPath(this.root, folder, path),
    );
    const declared = this.declaredEntries(folder);
    const isNamed = (path: string): boolean =>
      stemOf(posix.basename(path)) === (wantedName ?? basename(this.root));
    return [...new Set([...declared.filter(isNamed), ...declared, ...found])];
  }

  /** The folders from the module's own up to the root. */
  foldersAround(entry: string): string[] {
    const parts = entry.split('/').filter(Boolean);
    const depth = this.isFile(entry) ? parts.length - 1 : parts.length;
    return Array.from({ length: depth + 1 }, (_, steps) => parts.slice(0, depth - steps).join('/'));
  }

  /** The manifest of `folder`, with its paths from the root. */
  rooted(folder: string): Manifest {
    const manifest = this.manifestIn(folder);
    const inner = (path: string): string => innerPath(this.root, folder, path);
    const libraries = Object.entries(manifest.libraries ?? {}).map(
      ([name, path]) => [name, withoutModFile(inner(path))] as const,
    );
    return {
      ...manifest,
      libraries:
        manifest.libraries &&
        Object.fromEntries(libraries.filter(([, path]) => existsSync(join(this.root, path)))),
      dependencies: manifest.dependencies?.map(({ link, ...dependency }) => ({
        ...dependency,
        link: link && { ...link, at: inner(link.at) },
      })),
    };
  }
}

function headerManifest(text: string): Manifest {
  const header = findHeader(text);
  if (!header) return {};
  const { nuVersion, lockedNuVersion, dependencies, locked, plugins } = readNeeds(header);
  return {
    nuVersion: lockedNuVersion ?? nuVersion,
    dependencies,
    locked: locked.length > 0 ? locked : undefined,
    plugins: plugins?.length ? plugins : undefined,
  };
}

function importNameOf(
  root: string,
  entry: string,
  text: string,
  { name, libraries = {} }: Manifest,
): string {
  const declared = Object.keys(libraries).find((library) => libraries[library] === entry);
  const natural = basename(join(root, entry));
  if (declared ?? !GENERIC_NAME.test(stemOf(natural))) return declared ?? natural;
  const better = stemOf(name?.replace(/[^\w.-]/g, '-').replace(/^\.+/, '') || basename(root));

  // Nushell refuses a module that exports a command of its own name.
  const isTaken = [...text.matchAll(/export\s+def\s+(?:--\w+\s+)*["']?([\w.-]+)["']?\s*\[/g)].some(
    ([, command]) => command === better,
  );
  return isTaken ? natural : better + (entry.endsWith('.nu') ? '.nu' : '');
}

export interface LocateOptions {
  path?: string;
  /** The name that a dependant imports it by. */
  name?: string;
  /** What a registry or a dependant says about it. */
  numng?: unknown;
  /** A lone file, whose folder is not the module's to look into. */
  isLoneFile?: boolean;
}

/** Finds the module in a repository, or in the part of it at `path`. */
export function locateModule(
  root: string,
  { path = '', name, numng, isLoneFile }: LocateOptions,
): Layout {
  const base = innerPath(root, '', path);
  if (!existsSync(join(root, base)))
    throw new TidepoolError('no-module', `${basename(root)} has no ${path}.`);
  const locator = new Locator(root, base, numng);
  const inBase = locator.isFile(base)
    ? [isLoneFile ? base : withoutModFile(base)]
    : locator.modulesIn(base, name);
  const [entry] = inBase;
  if (entry === undefined) {
    throw new TidepoolError(
      'no-module',
      `${posix.join(basename(root), base)} holds no Nushell module: it has no .nu file.`,
    );
  }
  const isFile = locator.isFile(entry);
  const text = readScript(join(root, entry, isFile ? '' : 'mod.nu'));
  const manifests = [
    headerManifest(text),
    ...(isLoneFile ? [] : locator.foldersAround(entry).map((folder) => locator.rooted(folder))),
  ];
  const manifest = mergeManifests(manifests);
  const everywhere = base === '' || isLoneFile ? inBase : findCandidates(root, []);

  const ownName = importNameOf(root, entry, text, manifest);
  const siblings = isLoneFile
    ? []
    : locator
        .foldersAround(entry)
        .flatMap((folder) =>
          locator.manifestIn(folder).members ? locator.declaredEntries(folder) : [],
        );
  return {
    name: stemOf(name ?? ownName),
    base,
    entry,
    loading: isFile && !isImportable(text) ? 'source' : 'use',
    libraries: {
      ...Object.fromEntries(
        siblings.filter(Boolean).map((sibling) => [posix.basename(sibling), sibling]),
      ),
      ...manifest.libraries,
      [name ?? ownName]: entry,
    },
    description: manifest.description,
    license: manifest.license,
    nuVersion: manifest.nuVersion,
    // The nearest package's. Those above it belong to the repository's other modules.
    declared: manifests.find(({ dependencies }) => dependencies?.length)?.dependencies ?? [],
    locked: manifest.locked ?? [],
    plugins: manifest.plugins,
    ...surveyCode(root, entry),
    otherModules: everywhere
      .filter((other) => other !== entry && !isAuxiliary(other))
      .slice(0, MAX_OTHER_MODULES),
  };
}
