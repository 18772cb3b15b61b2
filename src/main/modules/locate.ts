import { existsSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { isImportable } from '../nu/declarations';
import { findHeader } from '../nu/header';
import { readScript } from '../store/script-file';
import { findCandidates, isAuxiliary } from './candidates';
import { innerPath } from './inner-path';
import { Locator, withoutModFile } from './locator';
import { type Manifest, mergeManifests } from './manifests/manifest';
import { readNeeds } from './manifests/script-header';
import { type Layout, stemOf } from './module';
import { surveyCode } from './survey';

const MAX_OTHER_MODULES = 1000;
/** Names that say where code is kept, not what it is. */
const GENERIC_NAME = /^(src|lib|main|mod|init|index|modules?|nu|nushell|scripts?)$/;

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
  if (declared) return declared;
  const natural = basename(join(root, entry));
  if (!GENERIC_NAME.test(stemOf(natural))) return natural;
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
  const siblings = isLoneFile ? [] : locator.workspaceAround(entry);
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
