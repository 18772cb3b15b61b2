import { Folder } from 'lucide-react';
import type { TasksTab } from '../../shared/session';
import type { TabKind } from '../tabs/tab';

export const tasksKind: TabKind<TasksTab> = {
  icon: Folder,
  View: () => null,
  title: () => 'tasks',
  own: { Controls: () => null },
};
