import { listCache, pruneCache, setCacheLimit, verifyCache } from '../../modules/cache/manage';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function cacheHandlers({ work }: HandlerContext): Handlers<'cache'> {
  return {
    'cache.list': () => listCache(),
    'cache.verify': () => work.abortable((signal) => verifyCache({ signal })),
    'cache.prune': ({ ids }) => void pruneCache(ids),
    'cache.setLimit': ({ bytes }) => setCacheLimit(bytes),
  };
}
