import './changes.css';
import { FileDiff, FolderSync, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Change } from '../../shared/changes';
import { lastName } from '../access/summary';
import { call } from '../bridge';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Spinner } from '../ui/Spinner';
import { ChangeDiff } from './ChangeDiff';
import { ChangeList } from './ChangeList';
import { type ChangesState, keepChanges, reloadChanges, undoChanges, useChanges } from './store';

export function ChangesView({ tabId }: { tabId: string }): ReactNode {
  const state = useChanges((all) => all[tabId]);
  const running = useRuns((runs) => isActive(runs[tabId]));
  return (
    <div className="changes">
      {state?.error && <ErrorMessage error={state.error} />}
      {state?.outcome && <Outcome tabId={tabId} state={state} />}
      {running || (state?.busy && !state.changes) ? (
        <EmptyState icon={<Spinner />} title={state?.busy ?? 'Waiting for the run to end'} />
      ) : state?.changes?.length ? (
        <Review key={state.runId} tabId={tabId} state={state} changes={state.changes} />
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

function Review({
  tabId,
  state: { folder, busy },
  changes,
}: {
  tabId: string;
  state: ChangesState;
  changes: Change[];
}): ReactNode {
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const [shownPath, setShownPath] = useState<string>();
  const shown = changes.find(({ path }) => path === shownPath) ?? changes[0];
  const paths = changes.map(({ path }) => path);
  const chosen = paths.filter((path) => !leftOut.has(path));
  const all = chosen.length === paths.length;
  const discard = (): Promise<void> =>
    call('drafts.discard', { tabId }).then(() => reloadChanges(tabId));

  return (
    <>
      <div className="change-bar">
        <label className="check truncate" title={folder}>
          <input
            type="checkbox"
            aria-label="All changes"
            checked={all}
            onChange={() => setLeftOut(new Set(all ? paths : []))}
          />
          <span className="truncate muted">
            {folder ? `In a copy of ${lastName(folder)}` : 'Kept until the next run'}
          </span>
        </label>
        {busy && <Spinner />}
        <button className="button push-right" disabled={!!busy} onClick={() => attempt(discard())}>
          Discard
        </button>
        <button
          className="button primary"
          disabled={!!busy || chosen.length === 0}
          onClick={() => attempt(keepChanges(tabId, chosen))}
        >
          {folder ? 'Apply' : 'Save'} {all ? 'all' : `${chosen.length} of ${paths.length}`}
          {folder ? '' : '…'}
        </button>
      </div>
      <div className="change-review">
        <ChangeList
          changes={changes}
          shown={shown}
          leftOut={leftOut}
          onShow={setShownPath}
          onToggle={(path) => {
            const next = new Set(leftOut);
            if (!next.delete(path)) next.add(path);
            setLeftOut(next);
          }}
        />
        {shown && <ChangeDiff key={shown.path} tabId={tabId} change={shown} />}
      </div>
    </>
  );
}
