import type { ReactNode } from 'react';
import { Spinner } from './Spinner';

/** In a list, what is still being done to it. */
export function BusyRow({ children }: { children: string }): ReactNode {
  return (
    <p className="list-row muted">
      <Spinner /> {children}
    </p>
  );
}
