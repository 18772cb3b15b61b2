import { create } from 'zustand';
import type { CacheVerdict } from '../../shared/module-cache';
import type { RegistryInfo } from '../../shared/registry';
import { call } from '../bridge';
import { readCache } from './CacheLimit';
import { actOn } from './use-managed-list';

/** Which parts of the Modules view are unfolded, and how often a command has asked for one. */
export const useUnfolded = create(() => ({ Registries: false, Cache: false, timesAskedFor: 0 }));

/** Of the last refresh and the last verification. */
export const useFindings = create<{ warnings?: string[]; verdict?: CacheVerdict }>(() => ({}));

export const readRegistries = (): Promise<RegistryInfo[]> => call('registries.list');

export function refreshRegistries(): void {
  actOn(readRegistries, 'Fetching', async () => {
    const { warnings } = await call('registries.search', { words: [], freshness: 'refresh' });
    useFindings.setState({ warnings });
  });
}

export function verifyCache(): void {
  actOn(readCache, 'Verifying', async () =>
    useFindings.setState({ verdict: await call('cache.verify') }),
  );
}

/** Without `ids`, every module that is not in use. */
export function pruneCache(ids?: string[]): void {
  actOn(readCache, 'Removing', () => call('cache.prune', { ids }));
}
