import { FileQuestion } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useCallback } from 'react';
import type { Change } from '../../shared/changes';
import { call } from '../bridge';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Spinner } from '../ui/Spinner';
import { useAnswer } from '../ui/use-answer';

const DiffViewer = lazy(() => import('../editor/DiffViewer'));

export function ChangeDiff({
  tabId,
  change: { path, warning },
}: {
  tabId: string;
  change: Change;
}): ReactNode {
  const { value, error } = useAnswer(
    useCallback(() => call('drafts.content', { tabId, path }), [tabId, path]),
  );
  const loading = <EmptyState icon={<Spinner />} title="Loading" />;
  return (
    <div className="pane-body change-diff">
      <Notices messages={warning ? [warning] : []} />
      {error ? (
        <ErrorMessage error={error} />
      ) : !value ? (
        loading
      ) : value.unshowable ? (
        <EmptyState icon={<FileQuestion />} title={value.unshowable} />
      ) : (
        <Suspense fallback={loading}>
          <DiffViewer file={path} before={value.before} after={value.after} />
        </Suspense>
      )}
    </div>
  );
}
