export interface CachedModule {
  /** Names it in `pruneCache`. */
  id: string;
  url: string;
  commit: string;
  sizeBytes: number;
  lastUsedAt: string;
  inUse: boolean;
}

export interface CacheListing {
  /** The most recently used first. */
  modules: CachedModule[];
  totalBytes: number;
  limitBytes: number;
}

export interface CacheVerdict {
  checked: number;
  /** Those whose files no longer match their checksum. */
  damaged: CachedModule[];
}
