import { CircleCheck, CircleStop, CircleX, SquareChevronRight, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PaneTerminal } from '../../shared/task-panes';
import { useRuns } from '../runs/store';
import { summariseRun } from '../runs/summary';
import { Spinner } from '../ui/Spinner';

const ICONS = { success: CircleCheck, warning: CircleStop, danger: CircleX };

/** How a terminal's run stands, for where its output is out of sight. */
export function RunMark({ terminal }: { terminal?: PaneTerminal }): ReactNode {
  const run = useRuns((runs) => runs[terminal?.id ?? '']);
  if (terminal?.isRepl) return <SquareTerminal />;
  if (!run) return <SquareChevronRight />;
  const { tone } = summariseRun(run);
  if (!tone) return <Spinner />;
  const Icon = ICONS[tone];
  return <Icon style={{ color: `var(--${tone})` }} />;
}
