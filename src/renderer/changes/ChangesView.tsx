import './changes.css';
import { FileDiff, FolderSync, Undo2 } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Spinner } from '../ui/Spinner';
import { ChangeReview } from './ChangeReview';
import { type ChangesState, undoChanges, useChanges } from './store';

/** Each button here is disabled or gone once it is pressed, and would drop the keyboard. */
function holdKeyboard({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if (target instanceof Element && target.closest('.button')) currentTarget.focus();
}

export function ChangesView({ tabId }: { tabId: string }): ReactNode {
  const state = useChanges((all) => all[tabId]);
  const running = useRuns((runs) => isActive(runs[tabId]));
  return (
    <div className="changes" tabIndex={-1} onClick={holdKeyboard}>
      {state?.error && <ErrorMessage error={state.error} />}
      {state?.outcome && <Outcome tabId={tabId} state={state} />}
      {running || (state?.busy && !state.changes) ? (
        <EmptyState icon={<Spinner />} title={state?.busy ?? 'Waiting for the run to end'} />
      ) : state?.changes?.length ? (
        <ChangeReview key={state.runId} tabId={tabId} state={state} changes={state.changes} />
      ) : state?.folder ? (
        <EmptyState
          icon={<FileDiff />}
          title={state.outcome ? 'Nothing is left to apply' : 'No changes'}
        >
          {state.folder}
        </EmptyState>
      ) : (
        <EmptyState icon={<FileDiff />} title="No files to show">
          Files that a run writes appear here. Try it on a copy of a folder to see what it would
          change there.
          <div className="button-row">
            <CommandButton command="run.onFolder" icon={FolderSync} />
          </div>
        </EmptyState>
      )}
    </div>
  );
}

function Outcome({
  tabId,
  state: { outcome, undoIds, busy },
}: {
  tabId: string;
  state: ChangesState;
}): ReactNode {
  const undoId = undoIds.at(-1);
  return (
    <div className="change-outcome" role="status" aria-label="Outcome">
      <p>
        {outcome?.summary}
        {undoId && (
          <button
            className="button"
            disabled={!!busy}
            onClick={() => attempt(undoChanges(tabId, undoId))}
          >
            <Undo2 /> Undo
          </button>
        )}
      </p>
      {outcome?.refused.map(({ path, reason }) => (
        <div key={path} className="tone-danger">
          <code>{path}</code> was left alone. {reason}
        </div>
      ))}
    </div>
  );
}
