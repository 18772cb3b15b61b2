export type SourceName = 'npm' | 'github';

export interface Checksum {
  algorithm: 'sha512' | 'sha384' | 'sha256' | 'sha1';
  hex: string;
}

/** One version's build for this platform, as a source offers it. */
export interface Release {
  version: string;
  source: SourceName;
  url: string;
  format: 'tar.gz' | 'zip';
  checksum?: Checksum;
  /** A SHA256SUMS file that should hold the checksum, where the listing itself has none. */
  checksumsUrl?: string;
  sizeBytes?: number;
  /** ISO 8601. */
  publishedAt?: string;
}

export interface RequestOptions {
  signal?: AbortSignal;
  /** Called for each part of a reply as it arrives. */
  onBytes?: (doneBytes: number, totalBytes: number | undefined) => void;
}

/** A place that publishes Nushell builds. */
export interface Source {
  /** Where it is, without credentials. */
  address: string;
  list(options: RequestOptions): Promise<Release[]>;
  download(url: string, options: RequestOptions): AsyncIterable<Buffer>;
}

export function isVerifiable(release: Release): boolean {
  return release.checksum !== undefined || release.checksumsUrl !== undefined;
}

/** In order of preference. */
export function enabledSources(): SourceName[] {
  return process.env.TIDEPOOL_GITHUB_API === 'off' ? ['npm'] : ['npm', 'github'];
}
