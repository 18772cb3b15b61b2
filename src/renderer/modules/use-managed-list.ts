import { useCallback, useState } from 'react';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import { useAnswer } from '../ui/use-answer';

export interface ManagedList<Listing> {
  listing?: Listing;
  error?: ErrorReport;
  /** What is being done, in words. */
  busy?: string;
  /** Does something to the list, then reads it again. */
  act: (busy: string, action: () => Promise<unknown>) => void;
}

/** `read` must be the same function every time. */
export function useManagedList<Listing>(read: () => Promise<Listing>): ManagedList<Listing> {
  const [ask, setAsk] = useState(() => read);
  const [activity, setActivity] = useState<{ busy?: string; error?: ErrorReport }>({});
  const { value, error, pending } = useAnswer(ask);

  const act = useCallback(
    (busy: string, action: () => Promise<unknown>) => {
      setActivity({ busy });
      void action()
        .then(
          () => setActivity({}),
          (failure: unknown) => setActivity({ error: toErrorReport(failure) }),
        )
        .then(() => setAsk(() => () => read()));
    },
    [read],
  );
  return {
    listing: value,
    error: activity.error ?? error,
    busy: activity.busy ?? (pending && !value ? 'Reading' : undefined),
    act,
  };
}
