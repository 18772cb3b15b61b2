import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { isInside } from '../store/containment';

/**
 * `path`, read from the folder `from` of a repository, as a tidy path from its root. It is refused
 * if it leads out of the repository, by `..` or through a link.
 */
export function innerPath(root: string, from: string, path: string): string {
  const portable = path.replaceAll('\\', '/');
  const inner = posix.join(from, portable).replace(/\/$/, '').replace(/^\.$/, '');
  const full = join(root, inner);
  const isAbsolute = /^([a-z]:)?\//i.test(portable);
  if (
    isAbsolute ||
    !isInside(root, full) ||
    (existsSync(full) && !isInside(realpathSync(root), realpathSync(full)))
  ) {
    throw new TidepoolError(
      'bad-source',
      `The path ${path} leads out of the repository, so it is refused.`,
    );
  }
  return inner;
}
