import type { ReactNode } from 'react';
import { formatBytes } from '../../shared/format';
import type { Progress } from '../../shared/progress';

export function DownloadBar({ progress }: { progress: Progress }): ReactNode {
  const { message, doneBytes, totalBytes } = progress;
  if (doneBytes === undefined) return null;
  return (
    <>
      {!!totalBytes && (
        <progress className="progress" aria-label={message} value={doneBytes} max={totalBytes} />
      )}
      <small className="muted">
        {formatBytes(doneBytes)}
        {!!totalBytes && ` of ${formatBytes(totalBytes)}`}
      </small>
    </>
  );
}
