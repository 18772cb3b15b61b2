import type { StoredShelf } from '../../explore/shelf';
import type { Handlers } from '../gateway';
import type { OpenPages } from '../open-pages';

export function shelfHandlers(pages: OpenPages, shelf: StoredShelf): Handlers<'shelf'> {
  return {
    'shelf.read': () => shelf.read(),
    'shelf.pin'({ pageId }) {
      const { page, address } = pages.get(pageId);
      shelf.pin(page, address);
    },
    'shelf.remove': ({ list, key }) => shelf.remove(list, key),
    'shelf.saveRun'({ pageId, ...run }) {
      const { page, settings } = pages.get(pageId);
      shelf.saveRun(page, { ...run, nuVersion: settings.nuVersion });
    },
    'shelf.removeRun': ({ name }) => shelf.removeRun(name),
  };
}
