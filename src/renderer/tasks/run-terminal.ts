import { EMPTY_FORM } from '../../shared/command-form';
import { whyNotUnattended } from '../../shared/run-options';
import type { RunRequest } from '../../shared/run-request';
import type { TasksTab } from '../../shared/session';
import type { PaneTerminal } from '../../shared/task-panes';
import { useAllAccess } from '../access/store';
import { call } from '../bridge';
import { useRefusedForm } from '../forms/store';
import { showOutput } from '../output/store';
import { runEnded, startRun, stopRun } from '../runs/controller';
import { useSandbox } from '../sandbox/store';
import { isEmpty } from './layout';
import { changeTerminal, readTasks, tabOf, tasksRead, terminalIn, useListings } from './store';

interface Manner {
  unattended?: boolean;
  noSandbox?: boolean;
}

/** Terminals between being asked to run and having a run. */
const starting = new Set<string>();

function mustWait(tabId: string): boolean {
  const access = useAllAccess.getState()[tabId];
  return !access || !!whyNotUnattended(access.grants, !useSandbox.getState().waived);
}

/** Nothing if its form is not ready. */
async function requestFor(
  { id: tabId, project, nuVersion }: TasksTab,
  { task, values = EMPTY_FORM }: PaneTerminal,
  { unattended, noSandbox }: Manner,
): Promise<RunRequest | undefined> {
  if (task === undefined) return { target: { kind: 'shell', modules: [] }, project, nuVersion };
  const hasFailed = !!useListings.getState()[project]?.error;
  await (hasFailed ? readTasks(project, unattended, noSandbox) : tasksRead(project));
  const checked = await call('tasks.checkForm', { project, task, values });
  if (!checked.call) useRefusedForm.setState({ tabId, command: task });
  return checked.call?.request;
}

/** Runs what a terminal holds, in place of any run that it has. */
export async function runTerminal(project: string, id: string, manner: Manner = {}): Promise<void> {
  const { unattended, noSandbox = useSandbox.getState().waived } = manner;
  const [tab, terminal] = [tabOf(project), terminalIn(project, id)];
  if (!tab || !terminal || isEmpty(terminal) || starting.has(id)) return;
  if (unattended && mustWait(tab.id)) return;
  starting.add(id);
  try {
    const request = requestFor(tab, terminal, { unattended, noSandbox });
    // A failure is shown by the run, where its output would have been.
    if (!(await request.catch(() => true))) return showOutput(id, 'form');
    await stopRun(id);
    await runEnded(id);
    if (tabOf(project)?.id !== tab.id || !terminalIn(project, id)) return;
    changeTerminal(project, id, { resumes: true });
    const plan = async () => ({ request: { ...((await request) as RunRequest), noSandbox } });
    await startRun(id, plan, { unattended, within: { tabId: tab.id, asDraft: terminal.asDraft } });
  } finally {
    starting.delete(id);
  }
}

export function stopTerminal(project: string, id: string): Promise<void> {
  changeTerminal(project, id, { resumes: false });
  return stopRun(id);
}

export function watchFor(project: string, { id, watch = '' }: PaneTerminal): Promise<void> {
  return call('tasks.watch', {
    project,
    terminalId: id,
    globs: watch.split(/\s+/).filter(Boolean),
  });
}
