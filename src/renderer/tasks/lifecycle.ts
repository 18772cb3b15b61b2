import type { TasksTab } from '../../shared/session';
import type { PaneTerminal } from '../../shared/task-panes';
import { changeAccess, useAllAccess } from '../access/store';
import { isMac, listen } from '../bridge';
import { provideOwnKeys } from '../commands/keyboard';
import { matchesShortcut } from '../commands/shortcuts';
import { attempt } from '../notifications/store';
import { currentProject } from '../project/current';
import { useRuns } from '../runs/store';
import { useSandbox } from '../sandbox/store';
import { useFolder } from '../scripts/store';
import { activeTab, useTabs } from '../tabs/store';
import { useFocusedTerminals } from '../terminal/store';
import { openTask, release, showPanes } from './actions';
import { terminalsIn } from './layout';
import { runTerminal, watchFor } from './run-terminal';
import {
  boardOf,
  changeBoard,
  changeListing,
  forgetTasks,
  loadBoard,
  readTasks,
  tabOf,
  taskTabs,
  useBoards,
  useListings,
} from './store';

/** The projects whose panes are up, with the ids of their terminals. */
const live = new Map<string, string[]>();

/** The project that the active tab works in, else the open one. */
export function projectInView(): string | undefined {
  const tab = activeTab();
  return tab?.kind === 'tasks' ? tab.project : currentProject();
}

async function resume(project: string, terminal: PaneTerminal): Promise<void> {
  // First, so that no change falls between the run and its watch.
  if (terminal.watch) await watchFor(project, terminal);
  if (terminal.resumes && !useRuns.getState()[terminal.id])
    await runTerminal(project, terminal.id, { unattended: true });
}

async function bringUp({ id: tabId, project }: TasksTab): Promise<void> {
  changeBoard(project, (board) => ({ ...board, isOpen: true }));
  // What is remembered for the project decides whether anything may start.
  await changeAccess(tabId, Promise.resolve());
  const layout = boardOf(project)?.layout;
  for (const terminal of layout ? terminalsIn(layout) : []) {
    attempt(resume(project, terminal));
  }
}

/** Panes are up while they have a tab and their project is agreed to. */
function reconcile(): void {
  for (const [project, ids] of live) {
    if (tabOf(project) && boardOf(project)) continue;
    live.delete(project);
    for (const id of ids) release(project, id);
    if (boardOf(project)) changeBoard(project, (board) => ({ ...board, isOpen: false }));
  }
  for (const tab of taskTabs()) {
    const { id, project, nuVersion } = tab;
    const board = boardOf(project);
    if (!board) continue;
    const isNew = !live.has(project);
    live.set(
      project,
      terminalsIn(board.layout).map((terminal) => terminal.id),
    );
    if (useFocusedTerminals.getState()[id] !== board.focusedId)
      useFocusedTerminals.setState({ [id]: board.focusedId });
    if (nuVersion !== board.nuVersion) {
      changeBoard(project, (now) => ({ ...now, nuVersion }));
      void readTasks(project);
    }
    if (isNew) attempt(bringUp(tab));
  }
}

async function comeBack(project: string): Promise<void> {
  const board = await loadBoard(project);
  if (board?.isOpen && !tabOf(project) && project === currentProject()) showPanes(project);
}

export function connectTasks(): void {
  useBoards.subscribe(reconcile);
  useTabs.subscribe(({ tabs }, before) => {
    if (tabs === before.tabs) return;
    for (const { id, project } of taskTabs())
      if (!before.tabs.some((tab) => tab.id === id)) attempt(loadBoard(project));
    reconcile();
  });
  useFolder.subscribe(({ folder }, before) => {
    if (folder && folder.project !== before.folder?.project) attempt(comeBack(folder.project));
  });
  // A file that did not load may only have lacked a grant to read what it imports.
  useAllAccess.subscribe((all, before) => {
    for (const { id, project } of taskTabs()) {
      const [now, then] = [all, before]
        .map((access) => access[id]?.grants)
        .map((grants) => [grants?.read, grants?.write].flat().join(''));
      const { problems = [], error } = useListings.getState()[project] ?? {};
      if (now !== then && boardOf(project) && (problems.length > 0 || error))
        void readTasks(project);
    }
  });
  listen('tasks.agreementChanged', (project) => {
    // A reading that is under way is the one that asked.
    if (!useListings.getState()[project]?.progress) forgetTasks(project);
    attempt(comeBack(project));
  });
  listen('tasks.progress', ({ project, progress }) => {
    if (useListings.getState()[project]?.progress) changeListing(project, { progress });
  });
  listen('tasks.redefined', (project) => {
    if (boardOf(project) && !useSandbox.getState().waived) void readTasks(project, true);
  });
  listen('tasks.touched', ({ project, terminalId }) =>
    attempt(runTerminal(project, terminalId, { unattended: true })),
  );
  provideOwnKeys((press) => {
    const project = projectInView() ?? '';
    const key = boardOf(project)?.keys.find(({ shortcut }) =>
      matchesShortcut(shortcut, press, isMac),
    );
    return key && (() => attempt(openTask(project, key.task, 'run')));
  });
}
