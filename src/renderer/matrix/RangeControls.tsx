import { type ReactNode, useCallback } from 'react';
import { call } from '../bridge';
import type { ScriptTab } from '../tabs/tab';
import { Notices } from '../ui/Notices';
import { useAnswer } from '../ui/use-answer';
import { isInstalled, useVersions } from '../versions/store';
import { JobForm } from './JobForm';
import { RangeField, RangeForecast, TYPING_PAUSE_MS } from './RangeField';
import { runOnAllVersions, type TabMatrix, updateMatrix } from './store';

export function RangeControls({ tab, state }: { tab: ScriptTab; state: TabMatrix }): ReactNode {
  const range = state.range.trim() || undefined;
  const text = range ? '' : tab.text;
  const installedCount = useVersions(({ entries }) => entries.filter(isInstalled).length);
  const plan = useAnswer(
    // eslint-disable-next-line react-hooks/exhaustive-deps -- An install changes the answer.
    useCallback(() => call('matrix.plan', { text, range }), [text, range, installedCount]),
    TYPING_PAUSE_MS,
  );
  return (
    <>
      <JobForm
        tabId={tab.id}
        state={state}
        action="Run on all versions"
        // Not before the user has been told how many downloads it takes.
        onStart={plan.value && !plan.pending ? () => runOnAllVersions(tab) : undefined}
        forecast={<RangeForecast range={state.range} plan={plan} declaredIn="the header" />}
      >
        <RangeField
          range={state.range}
          plan={plan}
          onChange={(range) => updateMatrix(tab.id, { range })}
        />
      </JobForm>
      <Notices messages={plan.value?.warnings ?? []} />
    </>
  );
}
