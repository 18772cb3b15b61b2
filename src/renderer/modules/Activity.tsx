import type { ReactNode } from 'react';
import type { ErrorReport } from '../../shared/errors';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Spinner } from '../ui/Spinner';

/** What is being done to a list, or what went wrong. */
export function Activity({ busy, error }: { busy?: string; error?: ErrorReport }): ReactNode {
  if (busy)
    return (
      <p className="list-row muted">
        <Spinner /> {busy}
      </p>
    );
  return error && <ErrorMessage error={error} />;
}
