import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename, join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { PLATFORM } from '../../shells/platform';
import { CacheRecord } from '../../store/cache-record';
import { cachePath } from '../../store/folders';
import type { LockedArtifact } from '../module';
import { bareTag, type WantedPlugin } from './wanted';

/** A release's asset that has been downloaded and unpacked. */
export interface Download {
  tag: string;
  assetName: string;
  assetSha256: string;
  /** quiver's checksum of each executable, by its file name. */
  executables: Record<string, string>;
  /** For a lock. This platform's has no `asset_sha256` if the user insisted on it. */
  artifacts: Record<string, LockedArtifact>;
}

/** Named by a hash of `key`. */
export function pluginCachePath(kind: string, key: unknown): string {
  const name = createHash('sha256').update(JSON.stringify(key)).digest('hex');
  return cachePath('plugins', PLATFORM, kind, name);
}

export function executableOf(
  { assetSha256 }: Pick<Download, 'assetSha256'>,
  fileName: string,
): string {
  return cachePath('plugins', PLATFORM, 'files', assetSha256, fileName);
}

/** What a declaration led to. All core plugins come in one download. */
export function recordOf({
  repository,
  url,
  fileName,
  tag,
  rev,
  nuVersion,
}: WantedPlugin): CacheRecord<Download> {
  const release = tag ? { tag: bareTag(tag) } : rev ? { rev } : { nuVersion };
  const key = [repository.toLowerCase(), url && fileName, release];
  return new CacheRecord(`${pluginCachePath('downloads', key)}.json`, 1);
}

/** quiver hashes the folder that it installs a plugin into, which holds `bin/NAME` alone. */
export async function installedChecksum(executable: string): Promise<string> {
  const hash = createHash('sha256').update(join('bin', basename(executable)));
  for await (const chunk of createReadStream(executable)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** The error to throw if a download is not the one that the lock pins. */
export function lockMismatch(
  { name, fileName, pin }: WantedPlugin,
  { assetSha256, executables }: Pick<Download, 'assetSha256' | 'executables'>,
): TidepoolError | undefined {
  const [expected, actual] =
    [
      [pin.asset_sha256, assetSha256],
      [pin.sha256, executables[fileName]],
    ].find(([locked, real]) => locked && locked.toLowerCase() !== real) ?? [];
  if (!expected) return undefined;
  return new TidepoolError(
    'checksum',
    `The plugin ${name} does not match its checksum in the lock, so it was not used.`,
    {
      detail: `expected sha256 ${expected}\nreceived sha256 ${actual}`,
      hint: 'Its release may have been replaced since it was locked. Update the lock only if you trust the new one.',
    },
  );
}
