import { useEffect, useState } from 'react';
import { type ErrorReport, toErrorReport } from '../../shared/errors';

export interface Answer<Value> {
  /** While `pending`, these two are those of the question before. */
  value?: Value;
  error?: ErrorReport;
  pending: boolean;
}

/** Asks whenever `ask` changes, so it must be memoised. An answer that comes too late is dropped. */
export function useAnswer<Value>(ask: () => Promise<Value>, delayMs = 0): Answer<Value> {
  const [settled, settle] = useState<{ to?: typeof ask; value?: Value; error?: ErrorReport }>({});
  useEffect(() => {
    let current = true;
    const timer = setTimeout(() => {
      ask().then(
        (value) => current && settle({ to: ask, value }),
        (error: unknown) => current && settle({ to: ask, error: toErrorReport(error) }),
      );
    }, delayMs);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [ask, delayMs]);
  return { value: settled.value, error: settled.error, pending: settled.to !== ask };
}
