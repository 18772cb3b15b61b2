import { type ReactNode, useCallback } from 'react';
import { counted } from '../../shared/format-count';
import type { RangePlan } from '../../shared/matrix';
import { call } from '../bridge';
import type { ScriptTab } from '../tabs/tab';
import { Notices } from '../ui/Notices';
import { useAnswer } from '../ui/use-answer';
import { isInstalled, useVersions } from '../versions/store';
import { JobForm } from './JobForm';
import { runOnAllVersions, type TabMatrix, updateMatrix } from './store';

const TYPING_PAUSE_MS = 150;

function forecastOf({ range, candidates }: RangePlan, isTyped: boolean): string {
  if (range === undefined) return counted(candidates.length, 'installed version');
  const downloads = candidates.filter(({ installed }) => !installed).length;
  const versions = counted(candidates.length, 'version') + (isTyped ? '' : ' from the header');
  return `${versions}, ${downloads > 0 ? counted(downloads, 'download') : 'no downloads'}`;
}

export function RangeControls({ tab, state }: { tab: ScriptTab; state: TabMatrix }): ReactNode {
  const range = state.range.trim() || undefined;
  const text = range ? '' : tab.text;
  const installedCount = useVersions(({ entries }) => entries.filter(isInstalled).length);
  const {
    value: plan,
    error,
    pending,
  } = useAnswer(
    // eslint-disable-next-line react-hooks/exhaustive-deps -- An install changes the answer.
    useCallback(() => call('matrix.plan', { text, range }), [text, range, installedCount]),
    TYPING_PAUSE_MS,
  );
  const forecast = error ? (
    <span className="tone-danger" title={error.hint}>
      {error.message}
    </span>
  ) : (
    plan && forecastOf(plan, range !== undefined)
  );
  return (
    <>
      <JobForm
        tabId={tab.id}
        state={state}
        action="Run on all versions"
        // Not before the user has been told how many downloads it takes.
        onStart={plan && !pending ? () => runOnAllVersions(tab) : undefined}
        forecast={pending ? 'Counting versions…' : forecast}
      >
        <input
          className="field"
          aria-label="Range of versions"
          aria-invalid={!pending && error !== undefined}
          placeholder={(!range && plan?.range) || 'Such as >=0.101'}
          spellCheck={false}
          value={state.range}
          onChange={({ target }) => updateMatrix(tab.id, { range: target.value })}
        />
      </JobForm>
      <Notices messages={plan?.warnings ?? []} />
    </>
  );
}
