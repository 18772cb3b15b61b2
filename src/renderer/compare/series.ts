import type { Profile } from '../../shared/profile';
import { DEFAULT_REPEATS } from '../../shared/run-options';
import { runScript } from '../run-options/run-script';
import { runEnded, stopRun } from '../runs/controller';
import { profileOf } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { ScriptTab } from '../tabs/tab';
import { setTimeline } from '../timeline/store';
import { isRepeating, updateTrials, withoutDetail } from './store';

export const repeatsOf = ({ options }: ScriptTab): number => options?.repeats ?? DEFAULT_REPEATS;

/**
 * Runs the script, as it is now, several times. With `baselineVersion` the two Nushells take turns,
 * so that a change in the machine's load falls on both.
 */
export async function repeatScript(tab: ScriptTab, baselineVersion?: string): Promise<void> {
  const [before, after]: [Profile[], Profile[]] = [[], []];
  const round = [
    ...(baselineVersion ? [{ nuVersion: baselineVersion, into: before }] : []),
    { nuVersion: tab.nuVersion, into: after },
  ];
  const turns = Array.from({ length: repeatsOf(tab) }, () => round).flat();
  const count = turns.length;
  setTimeline(tab.id, { view: 'compare' });
  updateTrials(tab.id, {
    progress: { done: 0, count },
    series: undefined,
    ...(baselineVersion && { baseline: undefined }),
  });
  try {
    for (const [done, { nuVersion, into }] of turns.entries()) {
      await runScript(tab, { nuVersion });
      await runEnded(tab.id);
      const run = useRuns.getState()[tab.id];
      if (!run) return;
      const profile = profileOf(run);
      if (profile?.exitCode === 0) into.push(withoutDetail(profile));
      updateTrials(tab.id, {
        series: { lastRunId: run.id, profiles: [...after] },
        ...(before.length > 0 && { baseline: { origin: 'run in turns', profiles: [...before] } }),
      });
      if (!isRepeating(tab.id)) return;
      if (profile?.exitCode !== 0) {
        const where = nuVersion && baselineVersion ? ` on Nushell ${nuVersion}` : '';
        const message = `Run ${done + 1} of ${count}${where} did not end well, so the series stopped there.`;
        return updateTrials(tab.id, { interruption: { runId: run.id, message } });
      }
      updateTrials(tab.id, { progress: { done: done + 1, count } });
    }
  } finally {
    updateTrials(tab.id, { progress: undefined });
  }
}

/** Stops the tab's run, and any series that it belongs to. */
export function stopSeries(tabId: string): Promise<void> {
  updateTrials(tabId, { progress: undefined });
  return stopRun(tabId);
}
