import type { ErrorReport } from '../../../shared/errors';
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

const RETRY_AFTER_MS = 60_000;

/** By source. The app searches as the user types, and must not wait for a dead host each time. */
const setbacks = new Map<string, { failure: ErrorReport; atMs: number }>();

function withRecentFailure(state: RegistryState): RegistryState {
  const setback = setbacks.get(state.registry.source);
  const isRecent = setback && Math.abs(Date.now() - setback.atMs) < RETRY_AFTER_MS;
  return isRecent && state.index && isStale(state) ? { ...state, failure: setback.failure } : state;
}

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
    cachedStates().map(withRecentFailure),
    (state) =>
      options.freshness === 'refresh' || isFolder(state) || (isStale(state) && !state.failure),
    options,
  );
  for (const { registry, failure } of states) {
    if (failure && failure !== setbacks.get(registry.source)?.failure)
      setbacks.set(registry.source, { failure, atMs: Date.now() });
  }
  return {
    packages: rank(allListed(states), words).map((listed) => toPackage(listed)),
    warnings: states.flatMap(warningsOf),
  };
}
