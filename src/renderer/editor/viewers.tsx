// The viewers, for views that must not wait for Monaco themselves.
import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { EmptyState } from '../ui/EmptyState';
import { Spinner } from '../ui/Spinner';

function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): (props: Props) => ReactNode {
  const Loaded: ComponentType<Props> = lazy(load);
  return function Viewer(props) {
    return (
      <Suspense fallback={<EmptyState icon={<Spinner />} title="Loading" />}>
        <Loaded {...props} />
      </Suspense>
    );
  };
}

export const SourceViewer = onDemand(() => import('./SourceViewer'));
export const DiffViewer = onDemand(() => import('./DiffViewer'));
