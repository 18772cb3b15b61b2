import type { ReactNode } from 'react';
import { TaskList } from '../tasks/TaskList';

export function ProjectView(): ReactNode {
  return <TaskList project="" />;
}
