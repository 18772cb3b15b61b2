import { create } from 'zustand';
import type { RunState } from './run-state';

/** The latest run of each tab, by the tab's id. */
export const useRuns = create<Record<string, RunState>>(() => ({}));

export function updateRun(tabId: string, change: (run: RunState) => RunState): void {
  const run = useRuns.getState()[tabId];
  const changed = run && change(run);
  if (changed && changed !== run) useRuns.setState({ [tabId]: changed });
}

export function forgetRun(tabId: string): void {
  const others = Object.entries(useRuns.getState()).filter(([id]) => id !== tabId);
  useRuns.setState(Object.fromEntries(others), true);
}

export function selectBlock(tabId: string, index: number): void {
  updateRun(tabId, (run) => ({ ...run, selection: { index } }));
}

export function onBlockSelected(tabId: string, reveal: (index: number) => void): () => void {
  return useRuns.subscribe((runs, before) => {
    const selection = runs[tabId]?.selection;
    if (selection && selection !== before[tabId]?.selection) reveal(selection.index);
  });
}
