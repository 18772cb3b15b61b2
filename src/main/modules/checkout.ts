import { join } from 'node:path';
import type { FetchOptions } from '../../shared/progress';
import { CacheRecord } from '../store/cache-record';
import { cachePath } from '../store/folders';
import { markUsed } from './cache/usage';
import type { Remote } from './remote';
import { offlineError } from './revision';
import { repositoryName } from './source';

export interface CheckoutFacts {
  url: string;
  commit: string;
  /** ISO 8601. */
  committedAt: string;
  sizeBytes: number;
  sha256: string;
  /** The targets of the links that were left out, by their paths. quiver's checksum counts them. */
  refusedLinks: Record<string, string>;
}

/** The files of one commit, in the cache. */
export interface Checkout extends CheckoutFacts {
  root: string;
}

export function checkoutFolder(url: string, commit: string): string {
  return cachePath('modules', `${repositoryName(url)}-${commit}`);
}

/** Named after the repository, since Nushell names a module after its folder. */
export function treeIn(folder: string, url: string): string {
  return join(folder, 'tree', repositoryName(url));
}

export function factsIn(folder: string): CacheRecord<CheckoutFacts> {
  return new CacheRecord(join(folder, 'checkout.json'), 2);
}

function cached(url: string, commit: string): Checkout | undefined {
  const folder = checkoutFolder(url, commit);
  markUsed(folder);
  const facts = factsIn(folder).read();
  return facts && { ...facts, root: treeIn(folder, url) };
}

let fetching = 0;

/** Enforcing the limit reads the whole cache, so of fetches that overlap only the last does it. */
async function fetchIntoCache(
  remote: Remote,
  wanted: string,
  options: FetchOptions,
): Promise<CheckoutFacts> {
  fetching++;
  try {
    const facts = await (await import('./fetch-commit')).fetchCommit(remote, wanted, options);
    markUsed(checkoutFolder(remote.url, facts.commit));
    return facts;
  } finally {
    if (--fetching === 0) (await import('./cache/manage')).enforceCacheLimit();
  }
}

/** `wanted` is a commit's hash, or its first digits. */
export async function obtainCheckout(
  remote: Remote,
  wanted: string,
  options: FetchOptions,
): Promise<Checkout> {
  const expansion = remote.firstMeaning('rev', wanted);
  const known = cached(remote.url, wanted) ?? cached(remote.url, expansion.read() ?? wanted);
  if (known) return known;
  if (options.freshness === 'offline') throw offlineError(`Commit ${wanted} of ${remote.shownUrl}`);
  const facts = await fetchIntoCache(remote, wanted, options);
  if (facts.commit !== wanted) expansion.write(facts.commit);
  return { ...facts, root: treeIn(checkoutFolder(remote.url, facts.commit), remote.url) };
}
