import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Progress } from '../../shared/progress';
import type { ProjectChange } from '../../shared/project';
import type { ProjectStanding } from '../../shared/project-ipc';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { useFolder } from '../scripts/store';

/** How the last change to the dependencies ended. */
export type Outcome =
  { done: string[]; warnings: string[] } | { error: ErrorReport; change: ProjectChange };

interface ProjectState {
  /** Absent until the open project has been read. */
  standing?: ProjectStanding;
  /** Set while a change is under way. */
  progress?: Progress;
  outcome?: Outcome;
  /** What the user is choosing a source for. */
  adding?: 'add' | 'add-plugin';
}

export const useProject = create<ProjectState>(() => ({}));

const openRoot = (): string | undefined => useFolder.getState().folder?.project;

let latestReading = 0;

async function refresh(): Promise<void> {
  const [project, reading] = [openRoot(), ++latestReading];
  if (project === undefined) return;
  const standing = await call('project.describe', { project });
  if (reading === latestReading) useProject.setState({ standing });
}

export function connectProject(): void {
  useFolder.subscribe(({ folder }, before) => {
    if (folder?.project === before.folder?.project) return;
    useProject.setState({ standing: undefined, outcome: undefined, adding: undefined });
    attempt(refresh());
  });
  listen('project.changed', (folder) => folder === openRoot() && attempt(refresh()));
  listen('project.progress', (progress) =>
    useProject.setState((state) => ({ progress: state.progress && progress })),
  );
}

const FIRST_WORDS: Record<ProjectChange['kind'], string> = {
  init: 'Creating the manifest',
  add: 'Adding the module',
  'add-plugin': 'Adding the plugin',
  remove: 'Removing',
  update: 'Updating',
  install: 'Installing',
};

export async function changeProject(change: ProjectChange): Promise<void> {
  const project = openRoot();
  if (project === undefined || useProject.getState().progress) return;
  useProject.setState({ progress: { message: FIRST_WORDS[change.kind] }, outcome: undefined });
  const noSandbox = useSandbox.getState().waived;
  const outcome = await call('project.change', { project, change, noSandbox }).catch(
    (failure: unknown) => {
      const error = toErrorReport(failure);
      return error.code === 'cancelled' ? undefined : { error, change };
    },
  );
  useProject.setState({
    progress: undefined,
    outcome: project === openRoot() ? outcome : undefined,
  });
  await refresh();
}
