import {
  CircleArrowUp,
  Download,
  FilePlus,
  LockKeyhole,
  Package,
  Plug,
  Plus,
  RefreshCw,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import {
  type ListedDependency,
  type ProjectSummary,
  QUIVER_MANIFEST,
  revisionLabel,
} from '../../shared/project';
import { CommandIcon, CommandRow } from '../commands/CommandButton';
import { executeCommand } from '../commands/registry';
import { attempt } from '../notifications/store';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { Offer } from '../ui/Offer';
import { changeProject, useProject } from './store';

function DependencyRow({
  dependency,
  isEditable,
}: {
  dependency: ListedDependency;
  isEditable: boolean;
}): ReactNode {
  const busy = useProject(({ progress }) => !!progress);
  const { name, kind, git, direct, rev } = dependency;
  const facts = [
    kind === 'plugin' && 'plugin',
    revisionLabel(dependency),
    !direct && 'indirect',
    isEditable && !rev && 'not locked',
  ];
  return (
    <li className="removable dependency">
      {kind === 'plugin' ? <Plug /> : <Package />}
      <p className="two-lines" title={git}>
        <span className="truncate">{name}</span>
        <small className="muted truncate">{facts.filter(Boolean).join(' · ') || git}</small>
      </p>
      {isEditable && direct && (
        <>
          <IconButton
            icon={CircleArrowUp}
            label={`Update ${name} to its latest`}
            disabled={busy}
            onClick={() => attempt(changeProject({ kind: 'update', names: [name], latest: true }))}
          />
          <IconButton
            icon={X}
            label={`Remove ${name}`}
            disabled={busy}
            onClick={() => attempt(changeProject({ kind: 'remove', names: [name] }))}
          />
        </>
      )}
    </li>
  );
}

function lockProblem({ lock, staleBecause, dependencies }: ProjectSummary): string | undefined {
  if (lock === 'stale') return `quiver.lock is stale. ${staleBecause.join(' ')}`;
  return lock === 'none' && dependencies.length > 0 ? 'There is no quiver.lock yet.' : undefined;
}

export function DependencyTools({
  summary: { manifests },
}: {
  summary: ProjectSummary;
}): ReactNode {
  const disabled = useProject(({ progress }) => !!progress);
  return (
    <>
      {manifests.includes(QUIVER_MANIFEST) && (
        <>
          <CommandIcon command="project.add" icon={Plus} disabled={disabled} />
          <CommandIcon command="project.addPlugin" icon={Plug} disabled={disabled} />
        </>
      )}
      {manifests.length > 0 && (
        <>
          <CommandIcon command="project.update" icon={RefreshCw} disabled={disabled} />
          <CommandIcon command="project.install" icon={Download} disabled={disabled} />
        </>
      )}
    </>
  );
}

export function Dependencies({ summary }: { summary: ProjectSummary }): ReactNode {
  const busy = useProject(({ progress }) => !!progress);
  const { manifests, dependencies, warnings } = summary;
  const isEditable = manifests.includes(QUIVER_MANIFEST);
  const problem = isEditable && !busy && lockProblem(summary);
  return (
    <>
      <ul aria-label="Dependencies">
        {dependencies.map((one, index) => (
          <DependencyRow key={`${index} ${one.name}`} dependency={one} isEditable={isEditable} />
        ))}
      </ul>
      {isEditable && dependencies.length === 0 && <p className="side-note">None yet.</p>}
      {!isEditable && (
        <>
          <p className="side-note">
            {manifests[0]
              ? `Tidepool reads ${manifests[0]}, but adds and locks dependencies only in a ${QUIVER_MANIFEST}.`
              : 'A manifest names the modules and the Nushell that this folder’s scripts need.'}
          </p>
          <CommandRow command="project.init" icon={FilePlus} />
        </>
      )}
      {problem && (
        <Offer icon={LockKeyhole} text={problem}>
          <button className="button" onClick={() => executeCommand('project.install')}>
            Install
          </button>
        </Offer>
      )}
      <Notices messages={warnings} />
    </>
  );
}
