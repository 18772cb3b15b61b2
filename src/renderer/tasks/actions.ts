import { flushSync } from 'react-dom';
import type { TasksTab } from '../../shared/session';
import type { Board, PaneTerminal } from '../../shared/task-panes';
import { changeAccess } from '../access/store';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { showOutput, useOutputViews } from '../output/store';
import { releaseTerminal } from '../runs/controller';
import { activateTab, addTab } from '../tabs/store';
import { focusPane } from '../ui/focus-pane';
import {
  add,
  edit,
  findTerminal,
  focus,
  isEmpty,
  newTerminal,
  remove,
  terminalsIn,
} from './layout';
import { runTerminal, watchFor } from './run-terminal';
import { boardOf, changeBoard, loadBoard, readTasks, tabOf } from './store';

export function showPanes(project: string): void {
  const open = tabOf(project);
  if (open) activateTab(open.id);
  else addTab<TasksTab>({ kind: 'tasks', project, nuVersion: boardOf(project)?.nuVersion });
}

/** Reading the tasks is what raises the question. */
export async function agreeTo(project: string): Promise<Board | undefined> {
  await readTasks(project);
  return loadBoard(project);
}

export function focusCurrentPane(): void {
  focusPane(document.querySelector<HTMLElement>('.task-pane[data-focused="true"] > .pane'));
}

/** Changes the panes, and gives the keyboard to the one that then has the focus. */
export function arrange(project: string, change: (board: Board) => Board): void {
  flushSync(() => changeBoard(project, change));
  focusCurrentPane();
}

/** Shows the terminal that `holds` something, making one if there is none. Nothing if the user declined. */
async function reveal(
  project: string,
  content: Partial<PaneTerminal>,
  holds: (terminal: PaneTerminal) => boolean = () => false,
): Promise<string | undefined> {
  if (!(boardOf(project) ?? (await loadBoard(project)) ?? (await agreeTo(project))))
    return undefined;
  showPanes(project);
  arrange(project, (board) => {
    const focused = findTerminal(board.layout, board.focusedId);
    const known = [focused ?? [], terminalsIn(board.layout)].flat().find(holds);
    if (known) return focus(board, known.id);
    return focused && isEmpty(focused)
      ? edit(board, focused.id, content)
      : add(board, { ...newTerminal(), ...content }, 'tab');
  });
  return boardOf(project)?.focusedId;
}

export const chooseTask = (project: string): Promise<unknown> => reveal(project, {});

export async function openTask(project: string, task: string, then: 'run' | 'form'): Promise<void> {
  const id = await reveal(project, { task }, (terminal) => terminal.task === task);
  if (!id) return;
  if (then === 'run') return runTerminal(project, id);
  flushSync(() => showOutput(id, 'form'));
  focusCurrentPane();
}

export async function openRepl(project: string): Promise<void> {
  const id = await reveal(project, { isRepl: true });
  if (id) await runTerminal(project, id);
}

export async function allowImport(project: string, path: string): Promise<void> {
  showPanes(project);
  const tabId = tabOf(project)?.id ?? '';
  await changeAccess(
    tabId,
    call('access.allow', { tabId, wishes: [{ kind: 'read', value: path }] }),
  );
}

export function release(project: string, id: string): void {
  attempt(watchFor(project, { id }));
  releaseTerminal(id);
  useOutputViews.setState({ [id]: undefined });
}

export async function closeTerminal(project: string, id: string): Promise<void> {
  if (!(await call('drafts.mayDiscard', { tabId: id }))) return;
  arrange(project, (board) => remove(board, id));
  release(project, id);
}
