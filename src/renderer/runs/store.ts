import { create } from 'zustand';
import type { RunEvent } from '../../shared/run-events';
import { applyEvent, type RunState } from './run-state';

const REDRAW_MS = 30;

/** The latest run of each tab, by the tab's id. */
export const useRuns = create<Record<string, RunState>>(() => ({}));

export function updateRun(tabId: string, change: (run: RunState) => RunState): void {
  const run = useRuns.getState()[tabId];
  const changed = run && change(run);
  if (changed && changed !== run) useRuns.setState({ [tabId]: changed });
}

const waiting: { tabId: string; event: RunEvent }[] = [];

/** Blocks, values and output can come by the thousand a second, so they wait to be drawn together. */
export function recordEvent(tabId: string, event: RunEvent): void {
  waiting.push({ tabId, event });
  if (!['block', 'value', 'output'].includes(event.type)) applyWaiting();
  else if (waiting.length === 1) setTimeout(applyWaiting, REDRAW_MS);
}

function applyWaiting(): void {
  for (const { tabId, event } of waiting.splice(0)) {
    updateRun(tabId, (run) => applyEvent(run, event, performance.now()));
  }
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
