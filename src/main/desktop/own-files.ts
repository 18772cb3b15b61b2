import { basename } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { isInside } from '../store/containment';
import { cachePath } from '../store/folders';
import { resourcePath } from '../store/installation';
import { realPathOf } from '../store/real-path';

/** A lesson that comes with Tidepool, or lies in its cache, would lose its changes at the next update. */
export function isOwnFile(path: string): boolean {
  const real = realPathOf(path);
  return [resourcePath('lessons'), cachePath()].some((own) => isInside(realPathOf(own), real));
}

export function refuseOwnFile(path: string): void {
  if (!isOwnFile(path)) return;
  throw new TidepoolError('read-only', `${basename(path)} is in one of Tidepool's own folders.`, {
    hint: 'Use Save As to make a copy of your own.',
  });
}
