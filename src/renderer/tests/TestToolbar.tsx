import { RotateCcw } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { counted } from '../../shared/format-count';
import type { TestsTab } from '../../shared/session';
import { changeAccess, useAccess } from '../access/store';
import { call } from '../bridge';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { updateTab } from '../tabs/store';
import { useAnswer } from '../ui/use-answer';
import { failedIds, type TestsState } from './state';
import { runShownTests, updateTests } from './store';

const TYPING_PAUSE_MS = 150;

export function TestToolbar({ tab, state }: { tab: TestsTab; state: TestsState }): ReactNode {
  const { id: tabId, project, range } = tab;
  const { draftFolder } = useAccess(tabId);
  const setDraft = (isOn: boolean): void =>
    attempt(
      changeAccess(
        tabId,
        isOn ? call('tests.useDraft', { tabId, project }) : call('drafts.leaveFolder', { tabId }),
      ),
    );
  return (
    <div className="test-toolbar">
      <input
        className="field"
        type="search"
        aria-label="Filter tests"
        placeholder="Filter by name or file"
        spellCheck={false}
        value={state.filter}
        onChange={({ target }) => updateTests(tabId, { filter: target.value })}
      />
      <CommandButton
        command="tests.runFailed"
        icon={RotateCcw}
        disabled={state.isActive || failedIds(state).length === 0}
      />
      <label className="check" title="Tests can write to a throwaway copy of the project">
        <input
          type="checkbox"
          checked={draftFolder !== undefined}
          onChange={({ target }) => setDraft(target.checked)}
        />
        In a copy
      </label>
      <label className="check">
        <input
          type="checkbox"
          checked={range !== undefined}
          onChange={({ target }) =>
            updateTab<TestsTab>(tabId, { range: target.checked ? '' : undefined })
          }
        />
        Across versions
      </label>
      {range !== undefined && <RangeField tab={tab} isActive={state.isActive} />}
    </div>
  );
}

function RangeField({ tab, isActive }: { tab: TestsTab; isActive: boolean }): ReactNode {
  const { project } = tab;
  const range = tab.range?.trim() || undefined;
  const {
    value: plan,
    error,
    pending,
  } = useAnswer(
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A run installs versions, which changes the answer.
    useCallback(() => call('tests.planRange', { project, range }), [project, range, isActive]),
    TYPING_PAUSE_MS,
  );
  const downloads = plan?.candidates.filter(({ installed }) => !installed).length;
  const forecast =
    plan &&
    `${counted(plan.candidates.length, 'version')}, ${downloads ? counted(downloads, 'download') : 'no downloads'}`;
  return (
    <form
      className="test-range"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(runShownTests(tab));
      }}
    >
      <input
        className="field"
        aria-label="Range of versions"
        aria-invalid={!pending && error !== undefined}
        placeholder={(!range && plan?.range) || 'Such as >=0.101'}
        spellCheck={false}
        value={tab.range}
        onChange={({ target }) => updateTab<TestsTab>(tab.id, { range: target.value })}
      />
      <span
        className={error && !pending ? 'tone-danger' : 'muted'}
        role="status"
        aria-label="Forecast"
      >
        {pending ? 'Counting versions…' : (error?.message ?? forecast)}
      </span>
    </form>
  );
}
