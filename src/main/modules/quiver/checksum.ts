import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { TidepoolError } from '../../../shared/errors';
import { shortCommit } from '../../../shared/format';
import { CacheRecord } from '../../store/cache-record';
import { escapeName } from '../../store/escape-name';
import { type Checkout, checkoutFolder } from '../checkout';
import type { LockedPackage } from '../module';
import { type ExportedCheckout, exportedFiles, quiverFolder } from './export';

/** quiver's checksum of a module: each path and content in the folder that it would install. */
export function quiverChecksum(checkout: ExportedCheckout, name: string, separator = '/'): string {
  const files = exportedFiles(checkout);
  const folder = quiverFolder(files, name);
  const prefix = folder ? `${folder}/` : '';
  const hash = createHash('sha256');
  for (const { path, read } of files) {
    if (path.startsWith(prefix))
      hash.update(path.slice(prefix.length).replaceAll('/', separator)).update(read());
  }
  return hash.digest('hex');
}

export function verifyChecksum(checkout: Checkout, { name, sha256 }: LockedPackage): void {
  const actual = quiverChecksum(checkout, name);
  // On Windows, quiver hashes its paths with backslashes.
  if (actual === sha256 || quiverChecksum(checkout, name, '\\') === sha256) return;
  throw new TidepoolError(
    'checksum',
    `The files of ${name} at ${shortCommit(checkout.commit)} do not have the checksum in quiver.lock.`,
    {
      detail: `locked ${sha256}\nfound  ${actual}`,
      hint: `\`tidepool cache verify\` finds a damaged download. If the lock is wrong, \`tidepool update ${name}\` writes it anew.`,
    },
  );
}

/** For runs, which must not read a whole module each time. */
export function verifyOnce(checkout: Checkout, row: LockedPackage): void {
  const file = `verified.${escapeName(row.name)}.json`;
  const verified = new CacheRecord<string | undefined>(
    join(checkoutFolder(checkout.url, checkout.commit), file),
    1,
  );
  if (verified.read() === row.sha256) return;
  verifyChecksum(checkout, row);
  verified.write(row.sha256);
}
