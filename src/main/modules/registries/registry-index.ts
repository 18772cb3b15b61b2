import { isAbsolute } from 'node:path';
import { type ErrorReport, toErrorReport } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import { CacheRecord } from '../../store/cache-record';
import { escapeName } from '../../store/escape-name';
import { cachePath } from '../../store/folders';
import { withoutCredentials } from '../source';
import { configuredRegistries, type Registry } from './configured';
import type { Listed, RegistryContents } from './listing';

const STALE_AFTER_MS = 24 * 60 * 60 * 1000;

/** A registry as it was last read. It is kept apart from the checkout, which may be pruned. */
export interface RegistryIndex extends RegistryContents {
  fetchedAt: string;
  commit?: string;
}

export interface RegistryState {
  registry: Registry;
  index?: RegistryIndex;
  /** Why it could not be read just now. An earlier index still serves. */
  failure?: ErrorReport;
}

export function indexRecord(source: string): CacheRecord<RegistryIndex> {
  return new CacheRecord(
    cachePath('registries', `${escapeName(withoutCredentials(source))}.json`),
    1,
  );
}

/** What is known of each registry without asking it. */
export function cachedStates(): RegistryState[] {
  return configuredRegistries().map((registry) => ({
    registry,
    index: indexRecord(registry.source).read(),
  }));
}

/** A folder costs no network and may have been edited, so it is read every time. */
export function isFolder({ registry }: RegistryState): boolean {
  return isAbsolute(registry.source) || registry.source.startsWith('.');
}

export function isStale({ index }: RegistryState): boolean {
  // A date far in the future means that the clock was wrong.
  return !index || Math.abs(Date.now() - Date.parse(index.fetchedAt)) > STALE_AFTER_MS;
}

/** Reads those registries afresh that are due, in parallel. Throws only when cancelled. */
export function updateStates(
  states: RegistryState[],
  isDue: (state: RegistryState) => boolean,
  options: FetchOptions,
): Promise<RegistryState[]> {
  return Promise.all(
    states.map(async (state) => {
      const { registry, index } = state;
      const mustMakeDo = options.freshness === 'offline' && index && !isFolder(state);
      if (mustMakeDo || !isDue(state)) return state;
      try {
        const { fetchIndex } = await import('./fetch-index');
        return { registry, index: await fetchIndex(registry.source, options) };
      } catch (error) {
        options.signal?.throwIfAborted();
        return { registry, index, failure: toErrorReport(error) };
      }
    }),
  );
}

export function allListed(states: RegistryState[]): Listed[] {
  return states.flatMap(
    ({ registry, index }) =>
      index?.listings.map((listing) => ({ ...listing, registry: registry.name })) ?? [],
  );
}
