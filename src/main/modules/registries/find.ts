import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { RegistryPackage } from '../../../shared/registry';
import { configuredRegistries } from './configured';
import { lastSegment, type Listed, plainName, sourceOf, toPackage } from './listing';
import {
  allListed,
  cachedStates,
  isFolder,
  type RegistryState,
  updateStates,
} from './registry-index';
import { chooseRelease } from './versions';

const MAX_SUGGESTIONS = 5;

/** The ways to name a package, the most exact first. */
const NAMINGS: ((listed: Listed) => string)[] = [
  ({ registry, name }) => `${registry}/${name}`,
  ({ name }) => name,
  ({ name }) => lastSegment(name),
];

function named(states: RegistryState[], name: string): Listed[] {
  const [all, wanted] = [allListed(states), name.toLowerCase()];
  for (const naming of NAMINGS) {
    const found = all.filter((listed) => naming(listed).toLowerCase() === wanted);
    if (found.length > 0) return found;
  }
  return [];
}

function atVersion(listed: Listed, version: string): RegistryPackage {
  const release = chooseRelease(listed.releases, version);
  if (release) return toPackage(listed, release);
  const versions = listed.releases.map((each) => each.version).join(', ');
  throw new TidepoolError(
    'bad-revision',
    `The registry ${listed.registry} has no version ${version} of ${listed.name}.`,
    {
      hint: `Its versions: ${versions}. Pass --refresh to look for newer ones.`,
    },
  );
}

/** Looks up `NAME`, `REGISTRY/NAME` or a name's last segment. A name that is cached needs no network. */
export async function findPackage(
  name: string,
  version: string | undefined,
  options: FetchOptions,
): Promise<RegistryPackage | undefined> {
  const isRefresh = options.freshness === 'refresh';
  let states = await updateStates(cachedStates(), (state) => isRefresh || isFolder(state), options);
  let found = named(states, name);
  if (found.length === 0 && !isRefresh) {
    states = await updateStates(states, (state) => !isFolder(state), options);
    found = named(states, name);
  }
  const [listed, rival] = found;
  if (!listed) {
    const { registry, failure } = states.find((state) => state.failure) ?? {};
    if (!registry || !failure) return undefined;
    throw TidepoolError.from(failure, `Cannot look for ${name} in the registry ${registry.name}.`);
  }
  if (rival) {
    const suggestions = found.map(sourceOf);
    throw new TidepoolError('bad-source', `${found.length} packages are named ${name}.`, {
      hint: `Choose one: ${suggestions.join(', ')}`,
      suggestions,
    });
  }
  for (const { registry, failure } of states) {
    if (failure && registry.name === listed.registry)
      options.onNotice?.(
        `Using the registry ${registry.name} as it was last read. ${failure.message}`,
      );
  }
  return version === undefined ? toPackage(listed) : atVersion(listed, version);
}

/** The error for a name that `findPackage` did not find. */
export function notListed(name: string): TidepoolError {
  const registries = configuredRegistries().map((registry) => registry.name);
  const advice =
    registries.length > 0
      ? `\`tidepool search ${lastSegment(name)}\` looks for it in the registries: ${registries.join(', ')}.`
      : 'No registry is in use; `tidepool registry add SOURCE` adds one.';
  return new TidepoolError(
    'bad-source',
    `"${name}" is not a file, a folder or a name in a registry.`,
    {
      hint: `${advice} A repository is written owner/repo.`,
    },
  );
}

/** How surely `use wanted` means this package: it says so, it has that name, or its name holds that. */
function likelihood({ name, releases }: Listed, wanted: string): number {
  const libraries = Object.keys(Object(releases[0].numng?.nu_libs) as object);
  if (libraries.some((library) => plainName(library) === wanted)) return 3;
  if (plainName(name) === wanted) return 2;
  return `-${plainName(name)}-`.includes(`-${wanted}-`) ? 1 : 0;
}

/** Sources that may provide an undeclared `use importName`. It serves an error message, so it never throws. */
export async function suggestPackages(
  importName: string,
  options: FetchOptions,
): Promise<string[]> {
  const wanted = plainName(importName.split(/[\\/]/).find((part) => /\w/.test(part)) ?? '');
  try {
    const states = await updateStates(
      cachedStates(),
      (state) => !state.index || isFolder(state),
      options,
    );
    return allListed(states)
      .map((listed) => ({
        listed,
        points: listed.kind === 'module' ? likelihood(listed, wanted) : 0,
      }))
      .filter(({ points }) => points > 0)
      .sort((a, b) => b.points - a.points)
      .slice(0, MAX_SUGGESTIONS)
      .map(({ listed }) => sourceOf(listed));
  } catch {
    return [];
  }
}
