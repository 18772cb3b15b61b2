import type { PastRun, RunSummary } from '../../shared/history';
import type { Profile } from '../../shared/profile';
import { chosenLimits } from '../../shared/session';
import { posixQuote } from '../../shared/posix-quote';
import { call } from '../bridge';
import { newRun } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { activateTab, addTab, useTabs } from '../tabs/store';
import type { PastRunTab } from '../tabs/tab';
import { terminalOf } from '../terminal/store';

export function formatStart({ startedAt }: RunSummary): string {
  return new Date(startedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** The script that ran, or the command with its arguments. */
export function codeOf({ request: { target } }: PastRun): string {
  if (target.kind !== 'command') return (target.kind === 'script' && target.text) || '';
  const [name = '', ...args] = target.words;
  return [name, ...args.map(posixQuote)].join(' ');
}

export async function openPastRun(runId: string): Promise<void> {
  const open = useTabs
    .getState()
    .tabs.find((tab) => tab.kind === 'past-run' && tab.runId === runId);
  if (open) return activateTab(open.id);
  const { name, request } = await call('history.read', { runId });
  const limits = chosenLimits.parse(request);
  addTab<PastRunTab>({ kind: 'past-run', runId, name, nuVersion: request.nuVersion, limits });
}

export function pastProfile({ nuVersion, exitCode, totalMs, blocks, slowedBy }: PastRun): Profile {
  return { nuVersion, exitCode, totalMs, blocks, slowedBy };
}

/** Shows a stored run as if it had just ended, unless the tab has run it again since. */
export function replay(tabId: string, run: PastRun): void {
  if (useRuns.getState()[tabId]) return;
  const { id, nuVersion, sandboxed, modules, blocks, outcome, exitCode, totalMs, contacts } = run;
  useRuns.setState({
    [tabId]: {
      ...newRun(id),
      notices: run.outputCut ? ['Only the end of the output was kept.'] : [],
      started: { type: 'started', nuVersion, sandboxed, modules, blocks },
      contacts,
      hasOutput: run.output !== '',
      result: { outcome, exitCode, totalMs, profile: pastProfile(run) },
    },
  });
  terminalOf(tabId).replay(run.output);
}
