import './compare.css';
import { GitCompareArrows, Pin, Repeat, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { counted } from '../../shared/format-count';
import type { Profile } from '../../shared/profile';
import { MAX_REPEATS } from '../../shared/run-options';
import { CommandButton, CommandIcon } from '../commands/CommandButton';
import { executeCommand } from '../commands/registry';
import { attempt } from '../notifications/store';
import { setOptions } from '../run-options/store';
import { isActive } from '../runs/run-state';
import { selectBlock, useRuns } from '../runs/store';
import { useTabs } from '../tabs/store';
import { CountField } from '../ui/CountField';
import { EmptyState } from '../ui/EmptyState';
import { Notices } from '../ui/Notices';
import { ProgressLine } from '../ui/ProgressLine';
import { Spinner } from '../ui/Spinner';
import { BaselinePicker } from './BaselinePicker';
import { ComparisonTable } from './ComparisonTable';
import { repeatsOf, stopSeries } from './series';
import { currentProfiles, useTrials } from './store';

const UNLIKE = 'These times do not compare: capture or deep profiling was on for only one side.';

const describe = (profiles: Profile[]): string =>
  `${counted(profiles.length, 'run')} on nu ${profiles[0]?.nuVersion}`;

export function CompareView({ tabId }: { tabId: string }): ReactNode {
  const tab = useTabs(({ tabs }) => tabs.find(({ id }) => id === tabId));
  const run = useRuns((runs) => runs[tabId]);
  const trials = useTrials((all) => all[tabId]);
  const profiles = useMemo(() => currentProfiles(trials, run), [trials, run]);
  if (!tab) return null;
  const { baseline, progress, interruption } = trials ?? {};
  const busy = isActive(run) || progress !== undefined;
  const hasRuns = profiles.length > 0;
  const notices = [
    ...(interruption && interruption.runId === run?.id ? [interruption.message] : []),
    ...(baseline && hasRuns && baseline.profiles[0]?.slowedBy !== profiles[0]?.slowedBy
      ? [UNLIKE]
      : []),
  ];
  return (
    <>
      <div className="compare-bar">
        {tab.kind === 'script' && (
          <span className="check">
            <button
              className="button"
              disabled={busy}
              onClick={() => executeCommand('profile.repeat')}
            >
              <Repeat /> Repeat
            </button>
            <CountField
              label="Number of runs"
              min={2}
              max={MAX_REPEATS}
              value={repeatsOf(tab)}
              onChange={(repeats) => setOptions(tab, { repeats })}
            />
            <span className="muted">times</span>
          </span>
        )}
        <CommandButton command="profile.keepBaseline" icon={Pin} disabled={busy || !hasRuns} />
        <BaselinePicker tab={tab} disabled={busy} />
        <div className="compare-sides push-right">
          {baseline && (
            <span
              data-side="before"
              className="truncate"
              title={`Baseline: ${describe(baseline.profiles)}, ${baseline.origin}`}
            >
              Baseline: {describe(baseline.profiles)}, {baseline.origin}
            </span>
          )}
          {baseline && <CommandIcon command="profile.clearBaseline" icon={X} disabled={busy} />}
          {hasRuns && <span data-side="after">Now: {describe(profiles)}</span>}
        </div>
      </div>
      {progress && (
        <ProgressLine
          progress={{
            message: `Run ${Math.min(progress.done + 1, progress.count)} of ${progress.count}`,
          }}
          onCancel={() => attempt(stopSeries(tabId))}
        />
      )}
      <Notices messages={notices} />
      {hasRuns ? (
        <ComparisonTable
          before={baseline?.profiles}
          after={profiles}
          onSelect={(index) => selectBlock(tabId, index)}
        />
      ) : busy ? (
        <EmptyState icon={<Spinner />} title="Waiting for a run to end" />
      ) : (
        <EmptyState
          icon={<GitCompareArrows />}
          title={baseline ? 'Run the script to compare it' : 'Tell a change from noise'}
        >
          Repeat the script for a median, keep that as the baseline, then edit and repeat again.
        </EmptyState>
      )}
    </>
  );
}
