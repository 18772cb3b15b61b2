import type { ReactNode } from 'react';

/** For the Project view, which shows it once the project is trusted. */
export function TaskList({ project }: { project: string }): ReactNode {
  return project;
}
