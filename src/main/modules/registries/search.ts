import type { FetchOptions } from '../../../shared/progress';
import type { SearchResults } from '../../../shared/registry';
import { toPackage } from './listing';
import { rank } from './ranking';
import {
  allListed,
  cachedStates,
  isFolder,
  isStale,
  type RegistryState,
  updateStates,
} from './registry-index';

function warningsOf({ registry, index, failure }: RegistryState): string[] {
  if (!failure) return [];
  const outcome = index ? `is shown as it was on ${index.fetchedAt.slice(0, 10)}` : 'is left out';
  return [`The registry ${registry.name} ${outcome}: ${failure.message}`];
}

/** Searches by name, description and tag. With no words, lists everything, modules first. */
export async function searchRegistries(
  words: string[],
  options: FetchOptions = {},
): Promise<SearchResults> {
  const states = await updateStates(
    cachedStates(),
    (state) => options.freshness === 'refresh' || isFolder(state) || isStale(state),
    options,
  );
  return {
    packages: rank(allListed(states), words).map((listed) => toPackage(listed)),
    warnings: states.flatMap(warningsOf),
  };
}
