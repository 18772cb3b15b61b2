import { join, relative, sep } from 'node:path';
import { factsIn } from '../modules/checkout';
import { withoutCredentials } from '../modules/source';
import { isInside } from '../store/containment';
import { cachePath } from '../store/folders';
import { realPathOf } from '../store/real-path';

/** The repository and the place in it of a folder in the cache. */
export function remoteOrigin(folder: string): string | undefined {
  const cache = realPathOf(cachePath('modules'));
  if (!isInside(cache, folder)) return undefined;
  const [checkout = '', , , ...inner] = relative(cache, folder).split(sep);
  const url = factsIn(join(cache, checkout)).read()?.url ?? checkout;
  return `${withoutCredentials(url).replace(/\.git$/, '')}#${inner.join('/')}`;
}
