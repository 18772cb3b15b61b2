import { LayoutPanelLeft } from 'lucide-react';
import type { TasksTab } from '../../shared/session';
import { lastName } from '../access/summary';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { TabKind } from '../tabs/tab';
import { terminalIdOf } from '../terminal/store';
import { isEmpty } from './layout';
import { PanesControls } from './PanesControls';
import { PanesView } from './PanesView';
import { runTerminal, stopTerminal } from './run-terminal';
import { readTasks, terminalIn } from './store';

export const tasksKind: TabKind<TasksTab> = {
  icon: LayoutPanelLeft,
  View: PanesView,
  title: ({ project }) => `${lastName(project)} tasks`,
  own: {
    Controls: PanesControls,
    hasVersionPicker: true,
    hasAccessMenu: true,
    run({ id, project }, noSandbox) {
      const terminal = terminalIn(project, terminalIdOf(id));
      return terminal && !isEmpty(terminal)
        ? runTerminal(project, terminal.id, { noSandbox })
        : readTasks(project, false, noSandbox);
    },
    stop: ({ id, project }) => stopTerminal(project, terminalIdOf(id)),
    isRunning: ({ id }) => isActive(useRuns.getState()[terminalIdOf(id)]),
  },
};
