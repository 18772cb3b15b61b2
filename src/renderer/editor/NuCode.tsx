import { lazy, type ReactNode, Suspense } from 'react';

const HighlightedCode = lazy(() => import('./HighlightedCode'));

/** Highlighting blocks the window, so longer text stays plain. */
const MAX_HIGHLIGHTED_LENGTH = 10_000;

export function NuCode({ code }: { code: string }): ReactNode {
  return (
    <code>
      <Suspense fallback={code}>
        {code.length > MAX_HIGHLIGHTED_LENGTH ? code : <HighlightedCode code={code} />}
      </Suspense>
    </code>
  );
}
