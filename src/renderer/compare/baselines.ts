import type { RunSummary } from '../../shared/history';
import { MAX_REPEATS } from '../../shared/run-options';
import { call } from '../bridge';
import { formatStart, pastProfile } from '../history/past-run';
import { useHistory } from '../history/store';
import { useRuns } from '../runs/store';
import { setTimeline } from '../timeline/store';
import { type Baseline, currentProfiles, updateTrials, useTrials, withoutDetail } from './store';

export const profilesOfTab = (tabId: string): Baseline['profiles'] =>
  currentProfiles(useTrials.getState()[tabId], useRuns.getState()[tabId]);

export function setBaseline(tabId: string, baseline: Baseline | undefined): void {
  updateTrials(tabId, { baseline });
  setTimeline(tabId, { view: 'compare' });
}

export function keepAsBaseline(tabId: string): void {
  const origin = `kept at ${new Date().toLocaleTimeString(undefined, { timeStyle: 'short' })}`;
  setBaseline(tabId, { origin, profiles: profilesOfTab(tabId).map(withoutDetail) });
}

/** The chosen run, with the runs of the same request that came just before it: one alone has no spread. */
export async function takeFromHistory(tabId: string, chosen: RunSummary): Promise<void> {
  const { runs = [] } = useHistory.getState();
  const latest = await call('history.read', { runId: chosen.id });
  const alike = runs
    .slice(runs.findIndex(({ id }) => id === chosen.id) + 1)
    .filter(
      ({ name, nuVersion, exitCode }) =>
        name === chosen.name && nuVersion === chosen.nuVersion && exitCode === 0,
    );
  const profiles = [pastProfile(latest)];
  for (const { id: runId } of alike.slice(0, MAX_REPEATS - 1)) {
    const run = await call('history.read', { runId });
    if (JSON.stringify(run.request) !== JSON.stringify(latest.request)) break;
    profiles.push(pastProfile(run));
  }
  setBaseline(tabId, { origin: formatStart(chosen), profiles });
}

export async function takeFromFile(tabId: string): Promise<void> {
  const opened = await call('profiles.open');
  if (opened)
    setBaseline(tabId, { origin: opened.name, profiles: [withoutDetail(opened.profile)] });
}
