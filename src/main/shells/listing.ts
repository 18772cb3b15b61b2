import { type ErrorReport, TidepoolError, toErrorReport } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { CacheRecord } from '../store/cache-record';
import { cachePath } from '../store/folders';
import { PLATFORM } from './platform';
import { newestFirst } from './requirement';
import { enabledSources, type Release, type RequestOptions, type SourceName } from './source';

const FRESH_FOR_MS = 60 * 60 * 1000;
/** How long a source may stay silent once another has given a useful answer. */
export const PATIENCE_MS = 3000;
const LABELS = { npm: 'The npm registry', github: 'GitHub' };

export interface Listing {
  /** Newest first. A version that both sources have appears twice, npm's first. */
  releases: Release[];
  /** Why a source gave no answer. What it listed last time is among the releases. */
  failures: ErrorReport[];
  /** Whether a source was spared the question because it had answered recently. */
  usedCache: boolean;
}

export interface ListingOptions extends FetchOptions {
  sources?: SourceName[];
  /** Whether one source's answer leaves the others unneeded, merely welcome, or needed. */
  judge?: (releases: Release[]) => 'final' | 'useful' | 'useless';
}

interface StoredListing {
  address: string;
  fetchedAt: number;
  releases: Release[];
}

function stored(name: SourceName): CacheRecord<StoredListing> {
  return new CacheRecord(cachePath('shells', `${name}-${PLATFORM}.json`), 1);
}

function lastKnown(name: SourceName): Listing {
  return { releases: stored(name).read()?.releases ?? [], failures: [], usedCache: false };
}

async function ask(name: SourceName, refresh: boolean, request: RequestOptions): Promise<Listing> {
  const { openSource } = await import('./open-source');
  const source = await openSource(name);
  const last = stored(name).read();
  if (!refresh && last?.address === source.address) {
    const isFresh = Math.abs(Date.now() - last.fetchedAt) < FRESH_FOR_MS;
    if (isFresh) return { releases: last.releases, failures: [], usedCache: true };
  }
  const releases = await source.list(request);
  stored(name).write({ address: source.address, fetchedAt: Date.now(), releases });
  return { releases, failures: [], usedCache: false };
}

async function askAll(names: SourceName[], options: ListingOptions): Promise<Listing[]> {
  const { judge = (releases) => (releases.length > 0 ? 'useful' : 'useless') } = options;
  const stragglers = new AbortController();
  const giveUp = (): void => stragglers.abort();
  let patience: NodeJS.Timeout | undefined;
  const request = { signal: stragglers.signal, onBytes: () => patience?.refresh() };

  async function answerOf(name: SourceName): Promise<Listing> {
    try {
      const listing = await ask(name, options.freshness === 'refresh', request);
      const verdict = judge(listing.releases);
      if (verdict === 'final') giveUp();
      if (verdict === 'useful') patience ??= setTimeout(giveUp, PATIENCE_MS);
      return listing;
    } catch (error) {
      const failure = stragglers.signal.aborted
        ? new TidepoolError('network', `${LABELS[name]} did not answer in time.`)
        : error;
      return { ...lastKnown(name), failures: [toErrorReport(failure)] };
    }
  }

  options.signal?.addEventListener('abort', giveUp);
  const listings = await Promise.all(names.map(answerOf));
  options.signal?.removeEventListener('abort', giveUp);
  clearTimeout(patience);
  options.signal?.throwIfAborted();
  return listings;
}

/** What the sources offer for this platform. They are asked at once, and none holds up another. */
export async function listReleases(options: ListingOptions = {}): Promise<Listing> {
  options.signal?.throwIfAborted();
  const names = options.sources ?? enabledSources();
  const listings =
    options.freshness === 'offline' ? names.map(lastKnown) : await askAll(names, options);
  return {
    releases: listings.flatMap((listing) => listing.releases).sort(newestFirst),
    failures: listings.flatMap((listing) => listing.failures),
    usedCache: listings.some((listing) => listing.usedCache),
  };
}
