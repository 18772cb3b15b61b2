import type { ReactNode } from 'react';
import type { ErrorReport } from '../../shared/errors';
import { BusyRow } from '../ui/BusyRow';
import { ErrorMessage } from '../ui/ErrorMessage';

/** What is being done to a list, or what went wrong. */
export function Activity({ busy, error }: { busy?: string; error?: ErrorReport }): ReactNode {
  return busy ? <BusyRow>{busy}</BusyRow> : error && <ErrorMessage error={error} />;
}
