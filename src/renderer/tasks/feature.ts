import type { TasksTab } from '../../shared/session';
import type { Board, PaneTerminal } from '../../shared/task-panes';
import type { taskCommands } from '../../shared/tasks-ipc';
import { type Feature, onTab } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { arrange, chooseTask, closeTerminal, openRepl, openTask, showPanes } from './actions';
import { add, focusNext, grow, isEmpty, newTerminal } from './layout';
import { connectTasks, projectInView } from './lifecycle';
import { boardOf, changeTerminal, loadBoard, terminalIn, useBoards } from './store';

const RESIZE_STEP_PERCENT = 10;

function onProject(run: (project: string) => unknown): CommandHandler {
  return { enabled: () => projectInView() !== undefined, run: () => run(projectInView() ?? '') };
}

/** On the focused terminal, if it `suits`. */
function onTerminal(
  run: (project: string, terminal: PaneTerminal) => unknown,
  suits: (terminal: PaneTerminal) => boolean = () => true,
): CommandHandler {
  const focused = (project: string): PaneTerminal | undefined =>
    terminalIn(project, boardOf(project)?.focusedId ?? '');
  return onTab<TasksTab>(
    ({ project }) => run(project, focused(project) as PaneTerminal),
    (tab) => {
      const terminal = tab.kind === 'tasks' && focused(tab.project);
      return !!terminal && suits(terminal);
    },
  );
}

const arranging = (change: (board: Board) => Board): CommandHandler =>
  onTerminal((project) => arrange(project, change));

export const taskFeature: Feature<typeof taskCommands> = {
  commands: {
    'tasks.openPanes': onProject((project) => loadBoard(project).then(() => showPanes(project))),
    'tasks.choose': onProject(chooseTask),
    'tasks.repl': onProject(openRepl),
    'tasks.showForm': onTerminal(
      (project, { task = '' }) => openTask(project, task, 'form'),
      ({ task }) => task !== undefined,
    ),
    'tasks.toggleDraft': onTerminal(
      (project, { id, asDraft }) => changeTerminal(project, id, { asDraft: !asDraft }),
      (terminal) => !isEmpty(terminal),
    ),
    'tasks.splitRight': arranging((board) => add(board, newTerminal(), 'right')),
    'tasks.splitDown': arranging((board) => add(board, newTerminal(), 'down')),
    'tasks.newTerminal': arranging((board) => add(board, newTerminal(), 'tab')),
    'tasks.closeTerminal': onTerminal((project, { id }) => closeTerminal(project, id)),
    'tasks.nextTerminal': arranging((board) => focusNext(board, 1)),
    'tasks.previousTerminal': arranging((board) => focusNext(board, -1)),
    'tasks.growPane': arranging((board) => grow(board, RESIZE_STEP_PERCENT)),
    'tasks.shrinkPane': arranging((board) => grow(board, -RESIZE_STEP_PERCENT)),
  },
  connect: connectTasks,
  stores: [useBoards],
};
