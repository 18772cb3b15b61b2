import { flushSync } from 'react-dom';
import { toErrorReport } from '../../shared/errors';
import type { RunEvent, RunResult } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import { call, listen } from '../bridge';
import { collectChanges, forgetChanges } from '../changes/store';
import { executeCommand } from '../commands/registry';
import { attempt } from '../notifications/store';
import { showOutput, useOutputViews } from '../output/store';
import { checkSandbox, useSandbox } from '../sandbox/store';
import { activeTab, findTab, onTabClosed } from '../tabs/store';
import type { RunPlan } from '../tabs/tab';
import { disposeTerminal, terminalOf } from '../terminal/store';
import { loadVersions } from '../versions/store';
import { isActive, newRun } from './run-state';
import { forgetRun, recordEvent, updateRun, useRuns } from './store';

type Planner = () => RunPlan | Promise<RunPlan>;

export interface RunManner {
  /** Started by an edit: it leaves the keyboard and the views where they are. */
  unattended?: boolean;
  /** The user has asked to see values, not output. */
  showsValues?: boolean;
  /** For one of a tab's several terminals: the tab whose grants and limits it has. */
  within?: { tabId: string; asDraft?: boolean };
}

const lastPlanners = new Map<string, Planner>();

export function connectRuns(): void {
  listen('run.event', ({ runId, event }) => {
    const [tabId] = Object.entries(useRuns.getState()).find(([, run]) => run.id === runId) ?? [];
    if (tabId) receive(tabId, runId, event);
  });
  onTabClosed(releaseTerminal);
}

/** Ends the run of a tab or of one of its terminals, and drops all that it left. */
export function releaseTerminal(tabId: string): void {
  attempt(stopRun(tabId).then(() => call('session.closeTab', { tabId })));
  lastPlanners.delete(tabId);
  forgetChanges(tabId);
  forgetRun(tabId);
  disposeTerminal(tabId);
}

/** A failure to plan or to start is shown where the output would have been. */
export async function startRun(
  tabId: string,
  plan: Planner,
  { unattended, showsValues, within }: RunManner = {},
): Promise<void> {
  const runId = crypto.randomUUID();
  const terminal = terminalOf(tabId);
  const staysOnValues = showsValues || showingValues(tabId);
  const owner = within?.tabId ?? tabId;
  lastPlanners.set(tabId, plan);

  function send({ request: planned, input }: RunPlan): [RunRequest, Promise<void>] {
    const request = { ...planned, ...findTab(owner)?.limits };
    const { size } = terminal;
    const pane = within && { id: tabId, asDraft: within.asDraft };
    const argument = { runId, tabId: owner, request, input, size, unattended, terminal: pane };
    return [request, call('run.start', argument)];
  }

  const planned = planSafely(plan);
  // Redrawing takes as long as a short script, so where the terminal has its size the run goes first.
  const early = !(planned instanceof Promise) && terminal.isLaidOut ? send(planned) : undefined;
  useRuns.setState({ [tabId]: { ...newRun(runId), unattended, request: early?.[0] } });
  // At once, since a hidden terminal cannot take the keyboard.
  if (!unattended) flushSync(() => showOutput(tabId, staysOnValues ? 'values' : 'terminal'));
  terminal.beginRun({
    write: (data) => attempt(call('run.write', { runId, data })),
    resize: (size) => attempt(call('run.resize', { runId, size })),
    takesKeyboard: !unattended,
  });
  try {
    const ready = await planned;
    // The tab may have been closed meanwhile.
    if (!early && useRuns.getState()[tabId]?.id !== runId) return;
    const [request, accepted] = early ?? send(ready);
    if (!early) updateRun(tabId, (run) => ({ ...run, request }));
    if (staysOnValues && !request.capture && !unattended) {
      flushSync(() => showOutput(tabId, 'terminal'));
      terminal.xterm.focus();
    }
    await accepted;
  } catch (error) {
    const result = { outcome: 'error', error: toErrorReport(error) } as const;
    receive(tabId, runId, { type: 'finished', result });
  }
}

function planSafely(plan: Planner): ReturnType<Planner> {
  try {
    return plan();
  } catch (error) {
    return Promise.reject(error as Error);
  }
}

const showingValues = (tabId: string): boolean => useOutputViews.getState()[tabId] === 'values';

/** Resolves once the tab has no run under way. Without a result, the tab was closed. */
export function runEnded(tabId: string): Promise<RunResult | undefined> {
  return new Promise((resolve) => {
    const stopWatching = useRuns.subscribe(check);
    function check(): void {
      const run = useRuns.getState()[tabId];
      if (run && !run.result) return;
      stopWatching();
      resolve(run?.result);
    }
    check();
  });
}

/** A module's page repeats what it last ran, which may be an example and not its form. */
export async function runAgain(tabId: string): Promise<void> {
  const [tab, plan] = [activeTab(), lastPlanners.get(tabId)];
  if (tab?.id !== tabId || isActive(useRuns.getState()[tabId])) return;
  if (tab.kind === 'module' && plan) await startRun(tabId, plan);
  else executeCommand('run.start');
}

export async function stopRun(tabId: string): Promise<void> {
  const run = useRuns.getState()[tabId];
  if (isActive(run)) await call('run.stop', { runId: run.id });
}

function receive(tabId: string, runId: string, event: RunEvent): void {
  // The tab may have been closed while its run was being refused.
  if (useRuns.getState()[tabId]?.id !== runId) return;
  const terminal = terminalOf(tabId);

  switch (event.type) {
    case 'progress':
    case 'notice':
    case 'value':
    case 'contact':
      break;
    case 'started':
      forgetChanges(tabId);
      // The pane may have changed size while the run was being prepared.
      attempt(call('run.resize', { runId, size: terminal.size }));
      if (!event.sandboxed) useSandbox.setState({ waived: true });
      // A run that had nothing to report on the way has not installed its Nushell.
      if (useRuns.getState()[tabId]?.progress) attempt(loadVersions('offline'));
      break;
    case 'output': {
      const bytes = event.data.length;
      terminal.xterm.write(event.data, () => attempt(call('run.acknowledge', { runId, bytes })));
      break;
    }
    case 'block':
      terminal.markBlock(event.index);
      break;
    case 'finished': {
      if (event.result.outcome === 'error' && event.result.error.code === 'no-sandbox') {
        attempt(checkSandbox());
      }
      const succeeded = event.result.outcome === 'exited' && event.result.exitCode === 0;
      const attended = !useRuns.getState()[tabId]?.unattended;
      // Only the terminal says why a run failed.
      if (!succeeded && attended && showingValues(tabId)) showOutput(tabId, 'terminal');
      attempt(collectChanges(tabId, runId, succeeded && attended));
      // The run is not shown as over until its last line is on screen.
      return terminal.endRun(() => recordEvent(tabId, event));
    }
  }
  recordEvent(tabId, event);
}
