import { create } from 'zustand';
import { leaveSource } from '../deep/store';
import { profileOf } from '../runs/run-state';
import { useRuns } from '../runs/store';

export type TimelineView = 'blocks' | 'chart' | 'commands' | 'compare';

interface TimelineState {
  view: TimelineView;
  /** What the chart is searched for. */
  query: string;
}

const INITIAL: TimelineState = { view: 'blocks', query: '' };

const useTimelines = create<Record<string, TimelineState | undefined>>(() => ({}));

export function useTimeline(tabId: string): TimelineState {
  return useTimelines((all) => all[tabId] ?? INITIAL);
}

export function setTimeline(tabId: string, changes: Partial<TimelineState>): void {
  useTimelines.setState((all) => ({ [tabId]: { ...(all[tabId] ?? INITIAL), ...changes } }));
}

export function connectTimeline(): void {
  useRuns.subscribe((runs, before) => {
    for (const tabId of Object.keys({ ...before, ...runs })) {
      const [run, old] = [runs[tabId], before[tabId]];
      if (run?.id !== old?.id || run?.selection !== old?.selection) leaveSource(tabId);
      // The list of blocks would show nothing of the calls that the user asked for.
      const hasNewCalls = profileOf(run)?.deep && !profileOf(old) && !run?.unattended;
      const { view } = useTimelines.getState()[tabId] ?? INITIAL;
      if (hasNewCalls && view === 'blocks') setTimeline(tabId, { view: 'chart' });
    }
  });
}
