import type { ReactNode } from 'react';
import { formatBytes } from '../../shared/format';
import type { CacheListing } from '../../shared/module-cache';
import { call } from '../bridge';
import type { ManagedList } from './use-managed-list';

const LIMITS = [250e6, 500e6, 1e9, 2e9, 5e9, 10e9, 50e9];

export const readCache = (): Promise<CacheListing> => call('cache.list');

export function CacheLimit({ listing, act }: ManagedList<CacheListing>): ReactNode {
  return (
    listing && (
      <label className="side-controls">
        {formatBytes(listing.totalBytes)} of
        <select
          className="field"
          aria-label="Size cap"
          value={listing.limitBytes}
          onChange={({ target }) =>
            act('Applying the cap', () => call('cache.setLimit', { bytes: Number(target.value) }))
          }
        >
          {[...new Set([...LIMITS, listing.limitBytes])]
            .sort((a, b) => a - b)
            .map((bytes) => (
              <option key={bytes} value={bytes}>
                {formatBytes(bytes)}
              </option>
            ))}
        </select>
      </label>
    )
  );
}
