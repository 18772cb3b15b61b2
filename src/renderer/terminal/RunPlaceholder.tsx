import { CircleCheck, CircleStop, CircleX, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { shortcutOf } from '../commands/CommandButton';
import { openModule } from '../module-page/open-module';
import type { RunState } from '../runs/run-state';
import { NoSandboxHelp } from '../sandbox/NoSandboxHelp';
import { useSandbox } from '../sandbox/store';
import { DownloadBar } from '../ui/DownloadBar';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Spinner } from '../ui/Spinner';

/** What stands in for the terminal while it has nothing to show. */
export function RunPlaceholder({ run }: { run?: RunState }): ReactNode {
  const { status, waived } = useSandbox();
  const error = run?.result?.outcome === 'error' ? run.result.error : undefined;

  if (!run || error?.code === 'no-sandbox') {
    if (status?.available === false && (error || !waived)) return <NoSandboxHelp status={status} />;
    return (
      <EmptyState icon={<SquareTerminal />} title="Ready to run">
        Press {shortcutOf('run.start')} to see the output here.
      </EmptyState>
    );
  }
  if (error?.code === 'cancelled') {
    return <EmptyState icon={<CircleStop />} title="Stopped before it started" />;
  }
  if (error)
    return <ErrorMessage error={error} onSuggestion={(source) => openModule({ source })} />;
  if (run.progress) {
    return (
      <EmptyState icon={<Spinner />} title={run.progress.message}>
        <DownloadBar progress={run.progress} />
      </EmptyState>
    );
  }
  if (!run.result || run.result.outcome === 'error' || run.hasOutput) return null;
  const { outcome, exitCode } = run.result;
  if (outcome !== 'exited')
    return <EmptyState icon={<CircleStop />} title="Stopped with no output" />;
  return exitCode === 0 ? (
    <EmptyState icon={<CircleCheck />} title="Finished with no output" />
  ) : (
    <EmptyState icon={<CircleX />} title={`Exited with code ${exitCode} and no output`} />
  );
}
