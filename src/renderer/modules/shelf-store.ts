import { create } from 'zustand';
import { EMPTY_SHELF, type Shelf } from '../../shared/shelf';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';

export const useShelf = create<Shelf>(() => EMPTY_SHELF);

export function connectShelf(): void {
  listen('shelf.changed', (shelf) => useShelf.setState(shelf));
  attempt(call('shelf.read').then((shelf) => useShelf.setState(shelf)));
}
