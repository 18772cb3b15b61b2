import { useEffect } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';

type Read<Listing> = () => Promise<Listing>;

interface ListState<Listing> {
  listing?: Listing;
  error?: ErrorReport;
  /** What is being done, in words. */
  busy?: string;
}

export interface ManagedList<Listing> extends ListState<Listing> {
  act: (busy: string, action: () => Promise<unknown>) => void;
}

/** By the function that reads the list, so that all views and commands share its state. */
const stores = new Map<Read<unknown>, StoreApi<ListState<unknown>>>();

function storeOf<Listing>(read: Read<Listing>): StoreApi<ListState<Listing>> {
  if (!stores.has(read))
    stores.set(
      read,
      createStore(() => ({})),
    );
  return stores.get(read) as StoreApi<ListState<Listing>>;
}

export function reloadList(read: Read<unknown>): Promise<void> {
  const store = storeOf(read);
  return read().then(
    (listing) => store.setState({ listing }),
    (failure: unknown) => store.setState({ error: toErrorReport(failure) }),
  );
}

/** Does something to a list, then reads it again. A failure is shown beside the list. */
export function actOn(read: Read<unknown>, busy: string, action: () => Promise<unknown>): void {
  const store = storeOf(read);
  store.setState({ busy, error: undefined });
  void action()
    .catch((failure: unknown) => store.setState({ error: toErrorReport(failure) }))
    .then(() => reloadList(read))
    .then(() => store.setState({ busy: undefined }));
}

/** `read` must be the same function every time. */
export function useManagedList<Listing>(read: Read<Listing>): ManagedList<Listing> {
  const { listing, error, busy } = useStore(storeOf(read));
  useEffect(() => {
    void reloadList(read);
    return () => storeOf(read).setState({ error: undefined });
  }, [read]);
  return {
    listing,
    error,
    busy: busy ?? (listing || error ? undefined : 'Reading'),
    act: (busy, action) => actOn(read, busy, action),
  };
}
