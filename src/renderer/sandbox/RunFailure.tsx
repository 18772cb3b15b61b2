import { ShieldOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../shared/commands';
import type { ErrorReport } from '../../shared/errors';
import { ErrorMessage } from '../ui/ErrorMessage';

interface Props {
  error: ErrorReport;
  /** Tries the same again without a sandbox, which main asks the user about. */
  onUnsandboxed?: () => void;
  /** Other buttons. */
  children?: ReactNode;
}

/** Why something did not run, for a view that has no terminal to say it. */
export function RunFailure({ error, onUnsandboxed, children }: Props): ReactNode {
  if (error.code !== 'no-sandbox' || !onUnsandboxed)
    return <ErrorMessage error={error}>{children}</ErrorMessage>;
  return (
    <ErrorMessage error={error}>
      {children}
      <button className="button tone-danger" onClick={onUnsandboxed}>
        <ShieldOff />
        {COMMANDS['run.startUnsandboxed'].title}
      </button>
    </ErrorMessage>
  );
}
