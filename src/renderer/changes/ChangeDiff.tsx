import { FileQuestion } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import type { Change } from '../../shared/changes';
import { call } from '../bridge';
import { DiffViewer } from '../editor/DiffViewer';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Spinner } from '../ui/Spinner';
import { useAnswer } from '../ui/use-answer';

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
  return (
    <div className="pane-body change-diff">
      <Notices messages={warning ? [warning] : []} />
      {error ? (
        <ErrorMessage error={error} />
      ) : !value ? (
        <EmptyState icon={<Spinner />} title="Loading" />
      ) : value.unshowable ? (
        <EmptyState icon={<FileQuestion />} title={value.unshowable} />
      ) : (
        <DiffViewer file={path} before={value.before} after={value.after} />
      )}
    </div>
  );
}
