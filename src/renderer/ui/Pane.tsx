import type { ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary';

interface Props {
  title: string;
  /** Shown in the title's place. */
  heading?: ReactNode;
  /** Stands to the right of the title. */
  tools?: ReactNode;
  children: ReactNode;
}

/** A titled region that fails on its own, and that F6 stops at. */
export function Pane({ title, heading, tools, children }: Props): ReactNode {
  return (
    <section className="pane" aria-label={title} tabIndex={-1}>
      <ErrorBoundary name={title}>
        <header className="pane-header">
          {heading ?? <h2 className="caption">{title}</h2>}
          {tools}
        </header>
        <div className="pane-body">{children}</div>
      </ErrorBoundary>
    </section>
  );
}
