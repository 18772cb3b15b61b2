import type { ReactNode } from 'react';
import type { TasksTab } from '../../shared/session';
import { AccessMenu } from '../access/AccessMenu';
import { RunButton } from '../run-options/RunButton';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { VersionPicker } from '../versions/VersionPicker';
import { findTerminal, isEmpty } from './layout';
import { useBoards, useListings } from './store';

export function PanesControls({ tab }: { tab: TasksTab }): ReactNode {
  const board = useBoards((boards) => boards[tab.project]);
  const terminal = board ? findTerminal(board.layout, board.focusedId) : undefined;
  const running = useRuns((runs) => isActive(runs[terminal?.id ?? '']));
  const fitting = useListings(
    (all) => all[tab.project]?.tasks?.find(({ name }) => name === terminal?.task)?.nuVersion,
  );
  return (
    <div className="run-controls push-right">
      <VersionPicker tab={tab} fitting={fitting} />
      <AccessMenu tab={tab} />
      <RunButton isRunning={running} canRun={!!terminal && !isEmpty(terminal)} />
    </div>
  );
}
