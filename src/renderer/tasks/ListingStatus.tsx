import { type ReactNode, useEffect } from 'react';
import type { TaskProblem } from '../../shared/tasks';
import { UnverifiedButton } from '../access/UnverifiedOffer';
import { attempt } from '../notifications/store';
import { NoSandboxHelp } from '../sandbox/NoSandboxHelp';
import { useSandbox } from '../sandbox/store';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Spinner } from '../ui/Spinner';
import { allowImport } from './actions';
import { type ListingState, loadBoard, readTasks, tasksRead, useListings } from './store';

/** A project's tasks, which are read when first shown, if the project is agreed to. */
export function useTasks(project: string): ListingState {
  useEffect(
    () => attempt(loadBoard(project).then((board) => board && tasksRead(project))),
    [project],
  );
  return useListings((all) => all[project]) ?? {};
}

/** Says why tasks are missing, if any are. The side bar has no room for Nushell's own words. */
export function ListingStatus({
  project,
  isBrief,
}: {
  project: string;
  isBrief?: boolean;
}): ReactNode {
  const { tasks, problems = [], error, progress } = useListings((all) => all[project]) ?? {};
  const sandbox = useSandbox(({ status }) => status);
  if (!tasks && (progress || !error)) {
    return (
      <p className="list-row muted">
        <Spinner />
        <span className="truncate">{progress?.message ?? 'Reading the tasks'}</span>
      </p>
    );
  }
  if (error?.code === 'no-sandbox' && sandbox?.available === false) {
    return isBrief ? (
      <p className="side-note">No sandbox works, so they were not read. The task panes say more.</p>
    ) : (
      <NoSandboxHelp status={sandbox} />
    );
  }
  const errors: Omit<TaskProblem, 'file'>[] = error ? [{ error }] : problems;
  if (errors.length === 0 && tasks?.length === 0) {
    return (
      <p className="side-note">
        No tasks yet. Export commands from <code>toolkit.nu</code>, or give a script subcommands
        such as <code>main build</code>.
      </p>
    );
  }
  return errors.map(({ error: one, needsToRead }) => (
    <ErrorMessage key={one.message} error={isBrief ? { message: one.message } : one}>
      <button
        className="button"
        disabled={!!progress}
        onClick={() =>
          attempt(needsToRead ? allowImport(project, needsToRead) : readTasks(project))
        }
      >
        {needsToRead ? 'Allow reading it' : 'Try again'}
      </button>
      {one.unverified && (
        <UnverifiedButton url={one.unverified} onAllowed={() => readTasks(project)} />
      )}
    </ErrorMessage>
  ));
}
