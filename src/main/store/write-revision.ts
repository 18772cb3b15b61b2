import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { TidepoolError } from '../../shared/errors';
import type { Revision } from '../../shared/revision';
import { writeFileAtomic } from './atomic-write';
import { readScript, readTextFile } from './script-file';
import { encodeText } from './text-encoding';

export function textIfExists(path: string): string | undefined {
  return existsSync(path) ? readScript(path) : undefined;
}

/** Writes `after` in the file's own encoding, unless the file no longer holds `before`. */
export function writeRevision(path: string, { before, after }: Omit<Revision, 'summary'>): void {
  const saved = existsSync(path) ? readTextFile(path) : undefined;
  if (saved?.text !== before)
    throw new TidepoolError(
      'bad-file',
      `${path} was changed in the meantime, so it was left alone.`,
      { hint: 'Try again.' },
    );
  if (!saved) return writeFileAtomic(path, after);
  if (!encodeText(saved).equals(readFileSync(path)))
    throw new TidepoolError(
      'bad-file',
      `${path} has bytes that are not valid ${saved.encoding.toUpperCase()} and would be lost, so it was left alone.`,
    );
  // Renaming over a read-only file would succeed.
  accessSync(path, constants.W_OK);
  writeFileAtomic(path, encodeText({ ...saved, text: after }));
}
