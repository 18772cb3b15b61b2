import './project.css';
import { FolderGit2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { lastName } from '../access/summary';
import type { ScriptTab } from '../tabs/tab';
import { useProjectOf } from './current';
import { useProject } from './store';

/** A run in a project can read more than the tab's access says, so that is on screen too. */
export function ProjectBadge({ tab }: { tab: ScriptTab }): ReactNode {
  const project = useProjectOf(tab);
  const name = useProject(({ standing }) => standing?.summary?.name);
  if (project === undefined) return null;
  return (
    <span
      className="project-badge"
      title={`Runs in ${project}: it can read that folder, and has its dependencies and its Nushell.`}
    >
      <FolderGit2 />
      <span className="truncate">in {name ?? lastName(project)}</span>
    </span>
  );
}
