import type { TasksTab } from '../../shared/session';
import type { taskCommands } from '../../shared/tasks-ipc';
import type { Feature } from '../commands/feature';
import { currentProject } from '../project/current';
import { activateTab, addTab, useTabs } from '../tabs/store';

function openPanes(project: string): void {
  const open = useTabs
    .getState()
    .tabs.find((tab) => tab.kind === 'tasks' && tab.project === project);
  if (open) activateTab(open.id);
  else addTab<TasksTab>({ kind: 'tasks', project });
}

export const taskFeature: Feature<typeof taskCommands> = {
  commands: {
    'tasks.openPanes': {
      enabled: () => currentProject() !== undefined,
      run: () => openPanes(currentProject() ?? ''),
    },
  },
};
