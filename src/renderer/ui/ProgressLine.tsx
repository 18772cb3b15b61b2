import type { ReactNode } from 'react';
import { formatBytes } from '../../shared/format';
import type { Progress } from '../../shared/progress';
import { Spinner } from './Spinner';

export function ProgressLine({
  progress,
  onCancel,
}: {
  progress: Progress;
  onCancel: () => void;
}): ReactNode {
  return (
    <p className="progress-line">
      <Spinner />
      <span className="truncate">{progress.message}</span>
      {progress.doneBytes !== undefined && (
        <span className="muted">{formatBytes(progress.doneBytes)}</span>
      )}
      <button className="link push-right" onClick={onCancel}>
        Cancel
      </button>
    </p>
  );
}
