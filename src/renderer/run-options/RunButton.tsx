import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';

/** Run, which is Stop while the tab runs. One element is both, so that it keeps the focus. */
export function RunButton({
  isRunning,
  canRun = true,
}: {
  isRunning: boolean;
  canRun?: boolean;
}): ReactNode {
  return (
    <CommandButton
      command={isRunning ? 'run.stop' : 'run.start'}
      icon={isRunning ? Square : Play}
      disabled={!isRunning && !canRun}
      className={`run-button ${isRunning ? 'tone-danger' : 'primary'}`}
    />
  );
}
