import { create } from 'zustand';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import type { CallArgument } from '../../shared/ipc';
import type { Bisection } from '../../shared/matrix';
import { call, listen } from '../bridge';
import { documentOf } from '../editor/script-document';
import { attempt } from '../notifications/store';
import { scriptRequest } from '../run-options/run-script';
import { useSandbox } from '../sandbox/store';
import { findTab, onTabClosed } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { loadVersions } from '../versions/store';
import { applyEvent, type Job } from './job';

export type Mode = 'matrix' | 'bisect';

/** Each mode keeps its own latest job. */
export interface TabMatrix extends Partial<Record<Mode, Job>> {
  mode: Mode;
  range: string;
  good?: string;
  bad?: string;
}

const INITIAL: TabMatrix = { mode: 'matrix', range: '' };

export const useMatrices = create<Record<string, TabMatrix | undefined>>(() => ({}));
const matrixOf = (tabId: string): TabMatrix => useMatrices.getState()[tabId] ?? INITIAL;

export const useMatrix = (tabId: string): TabMatrix => useMatrices((all) => all[tabId] ?? INITIAL);

export function updateMatrix(tabId: string, changes: Partial<TabMatrix>): void {
  if (findTab(tabId)) useMatrices.setState({ [tabId]: { ...matrixOf(tabId), ...changes } });
}

export function updateJob(tabId: string, mode: Mode, change: (job: Job) => Job): void {
  const job = matrixOf(tabId)[mode];
  if (job) updateMatrix(tabId, { [mode]: change(job) });
}

export function hasActiveJob(tabId: string): boolean {
  return activeMode(matrixOf(tabId)) !== undefined;
}

export function activeMode({ matrix, bisect }: TabMatrix): Mode | undefined {
  if (matrix?.isActive) return 'matrix';
  return bisect?.isActive ? 'bisect' : undefined;
}

listen('matrix.event', ({ tabId, event }) => {
  const mode = activeMode(matrixOf(tabId));
  if (mode) updateJob(tabId, mode, (job) => applyEvent(job, event));
});

onTabClosed((tabId) => {
  if (activeMode(matrixOf(tabId))) stopJob(tabId);
  useMatrices.setState({ [tabId]: undefined });
});

async function runJob(
  tab: ScriptTab,
  mode: Mode,
  perform: (job: Omit<CallArgument<'matrix.run'>, 'range'>) => Promise<Bisection | undefined>,
): Promise<void> {
  if (activeMode(matrixOf(tab.id))) return;
  updateMatrix(tab.id, {
    mode,
    [mode]: { script: tab.text, isActive: true, cells: [], notices: [] },
  });
  let ending: Partial<Job>;
  try {
    const { target, project } = scriptRequest(tab);
    const request = { target, project, noSandbox: useSandbox.getState().waived, ...tab.limits };
    ending = { bisection: await perform({ tabId: tab.id, request }) };
  } catch (error) {
    ending = { error: toErrorReport(error) };
  }
  updateJob(tab.id, mode, (job) => ({ ...job, ...ending, isActive: false }));
  // It may have installed some.
  attempt(loadVersions('offline'));
}

export function runOnAllVersions(tab: ScriptTab): Promise<void> {
  const range = matrixOf(tab.id).range.trim() || undefined;
  return runJob(tab, 'matrix', (job) =>
    call('matrix.run', { ...job, range }).then(() => undefined),
  );
}

export function runBisection(tab: ScriptTab, ends: { good: string; bad: string }): Promise<void> {
  updateMatrix(tab.id, ends);
  return runJob(tab, 'bisect', (job) => call('matrix.bisect', { ...job, ...ends }));
}

export function stopJob(tabId: string): void {
  attempt(call('matrix.stop', { tabId }));
}

/** Writes the range into the script's header, as one step of the editor's undo history. */
export async function declareRange(tab: ScriptTab, range: string): Promise<void> {
  const text = await call('matrix.declare', { text: tab.text, range });
  const now = findTab(tab.id);
  if (now?.kind !== 'script') return;
  if (now.text !== tab.text)
    throw new TidepoolError('usage', 'The script changed meanwhile. Try again.');
  documentOf(now).replaceText(text);
}
