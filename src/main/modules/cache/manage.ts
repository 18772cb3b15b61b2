import { TidepoolError } from '../../../shared/errors';
import type { CachedModule, CacheListing, CacheVerdict } from '../../../shared/module-cache';
import type { FetchOptions } from '../../../shared/progress';
import { settings } from '../../store/settings';
import { factsIn, treeIn } from '../checkout';
import { folderOf, readEntries, removeEntry } from './entries';
import { claimsOn } from './usage';

/** A checkout is in the cache a moment before the process that fetched it can claim it. */
const UNCLAIMED_GRACE_MS = 60_000;

const sizeOf = (modules: CachedModule[]): number =>
  modules.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);

export function listCache(): CacheListing {
  const modules = readEntries();
  return { modules, totalBytes: sizeOf(modules), limitBytes: settings.read().cacheLimitBytes };
}

async function isIntact(folder: string): Promise<boolean> {
  const { treeChecksum } = await import('../checksum');
  const facts = factsIn(folder).read();
  try {
    return facts !== undefined && facts.sha256 === (await treeChecksum(treeIn(folder, facts.url)));
  } catch {
    return false;
  }
}

/** Removes each damaged module that is not in use, so that the next run fetches it afresh. */
export async function verifyCache(options: FetchOptions = {}): Promise<CacheVerdict> {
  const entries = readEntries();
  const suspects = new Set<string>();
  for (const entry of entries) {
    options.signal?.throwIfAborted();
    options.onProgress?.({ message: 'Checking cached modules' });
    if (!(await isIntact(folderOf(entry)))) suspects.add(entry.id);
  }
  // Listed again, since one that was pruned while it was being read is not damaged.
  const damaged = readEntries()
    .filter(({ id }) => suspects.has(id))
    .map((entry) => ({ ...entry, inUse: !removeEntry(entry) }));
  return { checked: entries.length, damaged };
}

/** Removes those modules, or all. Any that is in use stays, and so does what each tag meant. */
export function pruneCache(ids?: string[]): { removed: number; freedBytes: number } {
  const removed = readEntries()
    .filter(({ id }) => ids?.includes(id) ?? true)
    .filter(removeEntry);
  return { removed: removed.length, freedBytes: sizeOf(removed) };
}

function isAboutToRun(entry: CachedModule): boolean {
  const claims = claimsOn(folderOf(entry));
  return claims.length > 0
    ? claims.some(({ isActive }) => isActive)
    : Date.now() - Date.parse(entry.lastUsedAt) < UNCLAIMED_GRACE_MS;
}

/** Evicts the least recently used modules until the rest fit, or only those in use are left. */
export function enforceCacheLimit(): void {
  const { modules, totalBytes, limitBytes } = listCache();
  let excessBytes = totalBytes - limitBytes;
  for (const entry of modules.toReversed()) {
    if (excessBytes <= 0) return;
    if (!isAboutToRun(entry) && removeEntry(entry)) excessBytes -= entry.sizeBytes;
  }
}

export function setCacheLimit(bytes: number): void {
  if (!Number.isSafeInteger(bytes) || bytes < 0) {
    throw new TidepoolError('usage', `${bytes} bytes cannot be the cache's limit.`, {
      hint: 'Give a size such as 500MB or 2GB.',
    });
  }
  settings.update((current) => ({ ...current, cacheLimitBytes: bytes }));
  enforceCacheLimit();
}
