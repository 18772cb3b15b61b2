import { type ReactNode, useState } from 'react';
import type { Change } from '../../shared/changes';
import { lastName } from '../access/summary';
import { attempt } from '../notifications/store';
import { outputFeature } from '../output/feature';
import { activeTab } from '../tabs/store';
import { terminalIdOf, useFocusedTerminals } from '../terminal/store';
import { Spinner } from '../ui/Spinner';
import { useOffer } from '../ui/view-command';
import { ChangeDiff } from './ChangeDiff';
import { ChangeList } from './ChangeList';
import { type ChangesState, discardChanges, keepChanges } from './store';

interface Props {
  tabId: string;
  state: ChangesState;
  changes: Change[];
}

/** The files that a run wrote, to tick, read and keep. */
export function ChangeReview({ tabId, state: { folder, busy }, changes }: Props): ReactNode {
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const [shownPath, setShownPath] = useState<string>();
  const shown = changes.find(({ path }) => path === shownPath) ?? changes[0];
  const paths = changes.map(({ path }) => path);
  const chosen = paths.filter((path) => !leftOut.has(path));
  const all = chosen.length === paths.length;
  const keep = (): Promise<void> => keepChanges(tabId, chosen);
  const discard = (): Promise<void> => discardChanges(tabId);
  // Several panes of tasks can each show changes.
  const isCurrent = useFocusedTerminals(() => terminalIdOf(activeTab()?.id ?? '') === tabId);
  useOffer(outputFeature.commands['changes.keep'], keep, isCurrent && !busy && chosen.length > 0);
  useOffer(outputFeature.commands['changes.discard'], discard, isCurrent && !busy);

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
          onClick={() => attempt(keep())}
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
