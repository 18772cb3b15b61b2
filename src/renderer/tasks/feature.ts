import type { TasksTab } from '../../shared/session';
import type { Board } from '../../shared/task-panes';
import type { taskCommands } from '../../shared/tasks-ipc';
import { type Feature, onTab } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { arrange, chooseTask, closeTerminal, openRepl, showPanes } from './actions';
import { add, focusNext, grow, newTerminal } from './layout';
import { connectTasks, projectInView } from './lifecycle';
import { boardOf, loadBoard, useBoards } from './store';

const RESIZE_STEP_PERCENT = 10;

function onProject(run: (project: string) => unknown): CommandHandler {
  return { enabled: () => projectInView() !== undefined, run: () => run(projectInView() ?? '') };
}

function onPanes(run: (project: string) => unknown): CommandHandler {
  return onTab<TasksTab>(
    ({ project }) => run(project),
    (tab) => tab.kind === 'tasks' && !!boardOf(tab.project),
  );
}

const arranging = (change: (board: Board) => Board): CommandHandler =>
  onPanes((project) => arrange(project, change));

export const taskFeature: Feature<typeof taskCommands> = {
  commands: {
    'tasks.openPanes': onProject((project) => loadBoard(project).then(() => showPanes(project))),
    'tasks.choose': onProject(chooseTask),
    'tasks.repl': onProject(openRepl),
    'tasks.splitRight': arranging((board) => add(board, newTerminal(), 'right')),
    'tasks.splitDown': arranging((board) => add(board, newTerminal(), 'down')),
    'tasks.newTerminal': arranging((board) => add(board, newTerminal(), 'tab')),
    'tasks.closeTerminal': onPanes((project) =>
      closeTerminal(project, boardOf(project)?.focusedId ?? ''),
    ),
    'tasks.nextTerminal': arranging((board) => focusNext(board, 1)),
    'tasks.previousTerminal': arranging((board) => focusNext(board, -1)),
    'tasks.growPane': arranging((board) => grow(board, RESIZE_STEP_PERCENT)),
    'tasks.shrinkPane': arranging((board) => grow(board, -RESIZE_STEP_PERCENT)),
  },
  connect: connectTasks,
  stores: [useBoards],
};
