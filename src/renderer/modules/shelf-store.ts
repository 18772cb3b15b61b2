import { create } from 'zustand';
import type { ModulePage } from '../../shared/module-page';
import { EMPTY_SHELF, moduleKey, type Shelf } from '../../shared/shelf';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';

export const useShelf = create<Shelf>(() => EMPTY_SHELF);

export const isPinned = ({ pinned }: Shelf, page: ModulePage): boolean =>
  pinned.some((each) => moduleKey(each) === moduleKey(page));

export function togglePin(pageId: string, page: ModulePage): Promise<void> {
  return isPinned(useShelf.getState(), page)
    ? call('shelf.remove', { list: 'pinned', key: moduleKey(page) })
    : call('shelf.pin', { pageId });
}

export function connectShelf(): void {
  listen('shelf.changed', (shelf) => useShelf.setState(shelf));
  attempt(call('shelf.read').then((shelf) => useShelf.setState(shelf)));
}
