import '../modules/modules.css';
import './project.css';
import {
  FlaskConical,
  FolderGit2,
  FolderOpen,
  LayoutPanelLeft,
  ShieldOff,
  ShieldQuestionMark,
  Workflow,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProjectSummary } from '../../shared/project';
import type { ProjectStanding } from '../../shared/project-ipc';
import { lastName } from '../access/summary';
import { CommandButton, CommandIcon, CommandRow } from '../commands/CommandButton';
import { executeCommand } from '../commands/registry';
import { TaskList } from '../tasks/TaskList';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Offer } from '../ui/Offer';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { ChangeOutcome } from './ChangeOutcome';
import { useCurrentProject } from './current';
import { Dependencies, DependencyTools } from './Dependencies';
import { FileTree } from './FileTree';
import { Section } from './Section';
import { useProject } from './store';

function describeNushell({ nuVersion, lockedNuVersion }: ProjectSummary): string {
  if (nuVersion === undefined) return 'Any Nushell that fits';
  const isImplied = lockedNuVersion === undefined || lockedNuVersion === nuVersion;
  return isImplied ? `Nushell ${nuVersion}` : `Nushell ${lockedNuVersion} (${nuVersion})`;
}

function OpenProject({
  project,
  standing,
}: {
  project: string;
  standing: ProjectStanding;
}): ReactNode {
  const { isTrusted, summary, error } = standing;
  return (
    <div className="side-list project">
      <p className="two-lines" title={[summary?.description, project].filter(Boolean).join('\n')}>
        <strong className="truncate">{summary?.name ?? lastName(project)}</strong>
        {summary && <small className="muted truncate">{describeNushell(summary)}</small>}
      </p>
      {!isTrusted && (
        <Offer
          icon={ShieldQuestionMark}
          text="Nothing of this project is fetched or run until you agree."
        >
          <button className="button" onClick={() => executeCommand('project.agree')}>
            Allow its code to run…
          </button>
        </Offer>
      )}
      <CommandRow command="tests.open" icon={FlaskConical} />
      <CommandRow command="graph.open" icon={Workflow} />
      <CommandRow command="tasks.openPanes" icon={LayoutPanelLeft} />
      {isTrusted && (
        <Section title="Tasks">
          <TaskList project={project} />
        </Section>
      )}
      <Section title="Dependencies" tools={summary && <DependencyTools summary={summary} />}>
        {summary && <Dependencies summary={summary} />}
        {error && (
          <ErrorMessage error={error}>
            {error.message.includes('quiver.lock') && (
              <button className="button" onClick={() => executeCommand('project.update')}>
                Write it anew
              </button>
            )}
          </ErrorMessage>
        )}
      </Section>
      <ChangeOutcome />
      <Section title="Files">
        <FileTree project={project} />
      </Section>
    </div>
  );
}

export function ProjectView(): ReactNode {
  const project = useCurrentProject();
  const standing = useProject((state) => state.standing);
  return (
    <Pane
      title="Project"
      tools={standing?.isTrusted && <CommandIcon command="project.withdraw" icon={ShieldOff} />}
    >
      {project === undefined ? (
        <EmptyState icon={<FolderGit2 />} title="No project is open">
          Open a folder for its files, dependencies, tasks and tests.
          <div className="button-row">
            <CommandButton command="file.openFolder" icon={FolderOpen} />
          </div>
        </EmptyState>
      ) : standing ? (
        <OpenProject project={project} standing={standing} />
      ) : (
        <EmptyState icon={<Spinner />} title="Reading the project" />
      )}
    </Pane>
  );
}
