import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { posix } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { checksumIn } from './checksum-list';
import { readText } from './http';
import { openSource } from './open-source';
import type { Checksum, Release, RequestOptions, Source } from './source';

async function publishedChecksum(
  release: Release,
  source: Source,
  signal: AbortSignal | undefined,
): Promise<Checksum> {
  if (release.checksum) return release.checksum;
  if (release.checksumsUrl) {
    const sums = await readText(source.download(release.checksumsUrl, { signal }));
    const fileName = posix.basename(new URL(release.url).pathname);
    const hex = checksumIn(sums, fileName);
    if (hex) return { algorithm: 'sha256', hex };
  }
  throw new TidepoolError(
    'checksum',
    `Nushell ${release.version} is published without a checksum, so it cannot be verified and was not downloaded.`,
    {
      hint: 'Choose another version, or get this one yourself and add it with `tidepool nu add PATH`.',
    },
  );
}

/** Writes a download to a new file, and returns its hash. */
export async function saveHashed(
  body: AsyncIterable<Buffer>,
  path: string,
  algorithm: Checksum['algorithm'],
): Promise<string> {
  const hash = createHash(algorithm);
  const file = await open(path, 'wx');
  try {
    for await (const chunk of body) {
      hash.update(chunk);
      await file.appendFile(chunk);
    }
  } finally {
    await file.close();
  }
  return hash.digest('hex');
}

/** Saves a release's archive, and succeeds only if it matches the checksum its source published. */
export async function downloadVerified(
  release: Release,
  path: string,
  request: RequestOptions,
): Promise<void> {
  const source = await openSource(release.source);
  const expected = await publishedChecksum(release, source, request.signal);
  const actual = await saveHashed(source.download(release.url, request), path, expected.algorithm);
  if (actual === expected.hex) return;
  throw new TidepoolError(
    'checksum',
    `The download of Nushell ${release.version} does not match its checksum, so it was discarded.`,
    {
      detail: `expected ${expected.algorithm} ${expected.hex}\nreceived ${expected.algorithm} ${actual}`,
      hint: 'Try again. If it keeps happening, a proxy or mirror is altering the file.',
    },
  );
}
