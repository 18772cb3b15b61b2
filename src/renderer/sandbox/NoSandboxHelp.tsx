import { RefreshCw, ShieldOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SandboxStatus } from '../../shared/sandbox';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { ErrorMessage } from '../ui/ErrorMessage';
import { checkSandbox, requireSandbox, useSandbox } from './store';

export function NoSandboxHelp({
  status,
}: {
  status: SandboxStatus & { available: false };
}): ReactNode {
  const waived = useSandbox((state) => state.waived);
  const [rechecked, setRechecked] = useState(false);
  const error = {
    message: rechecked
      ? 'There is still no sandbox on this machine.'
      : 'No sandbox works on this machine.',
    hint: `${status.reason}\n\n${status.remedy}`,
  };
  return (
    <ErrorMessage error={error}>
      <button
        className="button"
        onClick={() => attempt(checkSandbox().then(() => setRechecked(true)))}
      >
        <RefreshCw />
        Check again
      </button>
      {waived ? (
        <button className="button" onClick={requireSandbox}>
          Require a sandbox again
        </button>
      ) : (
        <CommandButton command="run.startUnsandboxed" icon={ShieldOff} className="tone-danger" />
      )}
    </ErrorMessage>
  );
}
