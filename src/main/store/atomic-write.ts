import {
  closeSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { reservePartial } from './scratch';

/** Replaces a file whole or not at all. It keeps its permissions, and a link to it stays a link. */
export function writeFileAtomic(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing ? realpathSync(path) : path;
  mkdirSync(dirname(target), { recursive: true });
  const partial = reservePartial(dirname(target));
  try {
    const descriptor = openSync(partial.path, 'wx');
    try {
      if (existing) fchmodSync(descriptor, existing.mode);
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial.path, target);
  } finally {
    partial.release();
  }
}
