import { RotateCcw } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import type { TestsTab } from '../../shared/session';
import { useAccess } from '../access/store';
import { call } from '../bridge';
import { CommandButton } from '../commands/CommandButton';
import { RangeField, RangeForecast, TYPING_PAUSE_MS } from '../matrix/RangeField';
import { attempt } from '../notifications/store';
import { updateTab } from '../tabs/store';
import { useAnswer } from '../ui/use-answer';
import { failedIds, type TestsState } from './state';
import { runShownTests, setInCopy, updateTests } from './store';

export function TestToolbar({ tab, state }: { tab: TestsTab; state: TestsState }): ReactNode {
  const { id: tabId, range } = tab;
  const { draftFolder } = useAccess(tabId);
  return (
    <div className="test-toolbar">
      <input
        className="field"
        type="search"
        data-finds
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
          onChange={({ target }) => attempt(setInCopy(tab, target.checked))}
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
      {range !== undefined && <RangeForm tab={tab} isActive={state.isActive} />}
    </div>
  );
}

function RangeForm({ tab, isActive }: { tab: TestsTab; isActive: boolean }): ReactNode {
  const { id, project, range: typed = '' } = tab;
  const range = typed.trim() || undefined;
  const plan = useAnswer(
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A run installs versions, which changes the answer.
    useCallback(() => call('tests.planRange', { project, range }), [project, range, isActive]),
    TYPING_PAUSE_MS,
  );
  return (
    <form
      className="test-range"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(runShownTests(tab));
      }}
    >
      <RangeField
        range={typed}
        plan={plan}
        onChange={(range) => updateTab<TestsTab>(id, { range })}
      />
      <span className="muted" role="status" aria-label="Forecast">
        <RangeForecast range={typed} plan={plan} declaredIn="the manifest" />
      </span>
    </form>
  );
}
