import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Progress } from '../../shared/progress';
import type { TasksTab } from '../../shared/session';
import type { Board, PaneTerminal } from '../../shared/task-panes';
import type { TaskListing } from '../../shared/tasks';
import { call } from '../bridge';
import { notify } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { withWaiver } from '../sandbox/waiver';
import { useTabs } from '../tabs/store';
import { edit, findTerminal, newBoard } from './layout';

export interface ListingState extends Partial<TaskListing> {
  error?: ErrorReport;
  /** Present while the tasks are being read. */
  progress?: Progress;
}

/** By each project's root. Null for one whose code the user has not agreed to run. */
export const useBoards = create<Record<string, Board | null | undefined>>(() => ({}));
export const useListings = create<Record<string, ListingState | undefined>>(() => ({}));

export const boardOf = (project: string): Board | undefined =>
  useBoards.getState()[project] ?? undefined;

export function terminalIn(project: string, id: string): PaneTerminal | undefined {
  const board = boardOf(project);
  return board && findTerminal(board.layout, id);
}

export const taskTabs = (): TasksTab[] =>
  useTabs.getState().tabs.filter((tab) => tab.kind === 'tasks');

export const tabOf = (project: string): TasksTab | undefined =>
  taskTabs().find((tab) => tab.project === project);

/** Also finds out whether the project is still agreed to. */
export async function loadBoard(project: string): Promise<Board | undefined> {
  const { isAgreed, board } = await call('tasks.readBoard', { project });
  useBoards.setState({ [project]: isAgreed ? (boardOf(project) ?? board ?? newBoard()) : null });
  return boardOf(project);
}

const saving = new Set<string>();

async function save(project: string): Promise<void> {
  if (saving.has(project)) return;
  saving.add(project);
  for (let saved, board; (board = boardOf(project)) && board !== saved; saved = board)
    await call('tasks.saveBoard', { project, board }).catch((error: unknown) =>
      notify(toErrorReport(error)),
    );
  saving.delete(project);
}

export function changeBoard(project: string, change: (board: Board) => Board): void {
  const board = boardOf(project);
  if (!board) return;
  useBoards.setState({ [project]: change(board) });
  void save(project);
}

export function changeTerminal(project: string, id: string, changes: Partial<PaneTerminal>): void {
  changeBoard(project, (board) => edit(board, id, changes));
}

export function changeListing(project: string, changes: ListingState): void {
  useListings.setState((all) => ({ [project]: { ...all[project], ...changes } }));
}

const readings = new Map<string, Promise<void>>();

/** Its failure is shown where the tasks would be. */
export function readTasks(
  project: string,
  unattended = false,
  noSandbox = useSandbox.getState().waived,
): Promise<void> {
  changeListing(project, { progress: { message: 'Reading the tasks' } });
  const listing = call('tasks.list', {
    tabId: tabOf(project)?.id,
    project,
    nuVersion: boardOf(project)?.nuVersion,
    noSandbox,
    unattended,
  });
  const reading: Promise<void> = withWaiver(noSandbox, listing)
    .catch((error: unknown) => ({ error: toErrorReport(error) }))
    .then((state) => {
      if (readings.get(project) !== reading) return readings.get(project);
      useListings.setState({ [project]: state });
    });
  readings.set(project, reading);
  return reading;
}

export const tasksRead = (project: string): Promise<void> =>
  readings.get(project) ?? readTasks(project);

export function forgetTasks(project: string): void {
  readings.delete(project);
  useListings.setState({ [project]: undefined });
}
