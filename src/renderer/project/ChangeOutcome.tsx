import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { UnverifiedButton } from '../access/UnverifiedOffer';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { ProgressLine } from '../ui/ProgressLine';
import { changeProject, useProject } from './store';

const dismiss = (): void => useProject.setState({ outcome: undefined });

/** The change that is under way, or how the last one ended. */
export function ChangeOutcome(): ReactNode {
  const { progress, outcome, standing } = useProject();
  if (progress)
    return <ProgressLine progress={progress} onCancel={() => attempt(call('project.cancel'))} />;
  if (!outcome) return null;
  if ('error' in outcome) {
    const retry = (): void => attempt(changeProject(outcome.change));
    return (
      <ErrorMessage error={outcome.error}>
        {outcome.error.unverified ? (
          <UnverifiedButton url={outcome.error.unverified} onAllowed={retry} />
        ) : (
          <button className="button" onClick={retry}>
            Try again
          </button>
        )}
        <button className="button" onClick={dismiss}>
          Dismiss
        </button>
      </ErrorMessage>
    );
  }
  const lasting = standing?.summary?.warnings ?? [];
  return (
    <>
      <div className="project-outcome">
        <p className="side-note" role="status">
          {outcome.done.join(' ')}
        </p>
        <IconButton icon={X} label="Dismiss" onClick={dismiss} />
      </div>
      <Notices messages={outcome.warnings.filter((warning) => !lasting.includes(warning))} />
    </>
  );
}
