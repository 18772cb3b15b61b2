import './tasks.css';
import { ShieldQuestion } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Group, Panel, Separator, useGroupRef } from 'react-resizable-panels';
import type { TasksTab } from '../../shared/session';
import type { PaneLayout, PaneSplit } from '../../shared/task-panes';
import { attempt } from '../notifications/store';
import { EmptyState } from '../ui/EmptyState';
import { isKeyboardIdle, takeIdleFocus } from '../ui/idle-focus';
import { Spinner } from '../ui/Spinner';
import { agreeTo, focusCurrentPane } from './actions';
import { resize } from './layout';
import { changeBoard, useBoards } from './store';
import { TerminalPane } from './TerminalPane';

export function PanesView({ tab }: { tab: TasksTab }): ReactNode {
  const board = useBoards((boards) => boards[tab.project]);
  const hasPanes = !!board;
  useEffect(() => {
    if (hasPanes && isKeyboardIdle()) focusCurrentPane();
  }, [hasPanes]);
  if (board) return <Part tab={tab} layout={board.layout} />;
  if (board === undefined) return <EmptyState icon={<Spinner />} title="Opening the panes" />;
  return (
    <EmptyState icon={<ShieldQuestion />} title="Nothing has been run">
      Listing and running this project’s tasks runs its code, in the sandbox.
      <div className="button-row">
        <button
          ref={takeIdleFocus}
          className="button primary"
          onClick={() => attempt(agreeTo(tab.project))}
        >
          Show Its Tasks…
        </button>
      </div>
    </EmptyState>
  );
}

function Part({ tab, layout }: { tab: TasksTab; layout: PaneLayout }): ReactNode {
  return 'parts' in layout ? (
    <Divided key={layout.id} tab={tab} split={layout} />
  ) : (
    <TerminalPane key={layout.id} tab={tab} pane={layout} />
  );
}

function Divided({ tab, split }: { tab: TasksTab; split: PaneSplit }): ReactNode {
  const { id, direction, firstPercent, parts } = split;
  const [first, second] = [`${id}-first`, `${id}-second`];
  const group = useGroupRef();
  const minSize = direction === 'right' ? 160 : 90;

  // For a resize by keyboard. A group that has not measured its panels yet has no layout.
  useEffect(() => {
    const shown = group.current?.getLayout()[first];
    if (shown !== undefined && Math.abs(shown - firstPercent) > 1)
      group.current?.setLayout({ [first]: firstPercent, [second]: 100 - firstPercent });
  }, [group, first, second, firstPercent]);

  return (
    <Group
      groupRef={group}
      orientation={direction === 'right' ? 'horizontal' : 'vertical'}
      defaultLayout={{ [first]: firstPercent, [second]: 100 - firstPercent }}
      onLayoutChanged={(sizes, { isUserInteraction }) => {
        if (isUserInteraction)
          changeBoard(tab.project, (board) => resize(board, id, sizes[first] ?? firstPercent));
      }}
    >
      <Panel id={first} minSize={minSize}>
        <Part tab={tab} layout={parts[0]} />
      </Panel>
      <Separator className="splitter" aria-label="Resize panes" />
      <Panel id={second} minSize={minSize}>
        <Part tab={tab} layout={parts[1]} />
      </Panel>
    </Group>
  );
}
