import { Columns2, Plus, Rows2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import type { TasksTab } from '../../shared/session';
import type { PaneTerminal, TaskPane } from '../../shared/task-panes';
import { CommandIcon } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { CloseMark } from '../ui/CloseMark';
import { Pane } from '../ui/Pane';
import { closeTerminal } from './actions';
import { focus, isEmpty } from './layout';
import { RunMark } from './RunMark';
import { boardOf, changeBoard, useBoards } from './store';
import { TaskChooser } from './TaskChooser';
import { TerminalBody } from './TerminalBody';

const titleOf = ({ task, isRepl }: PaneTerminal): string =>
  task ?? (isRepl ? 'REPL' : 'New terminal');

export function TerminalPane({ tab, pane }: { tab: TasksTab; pane: TaskPane }): ReactNode {
  const { project } = tab;
  const shown = pane.terminals.find(({ id }) => id === pane.shownId) ?? pane.terminals[0];
  const isFocused = useBoards((boards) => boards[project]?.focusedId === shown?.id);
  if (!shown) return null;

  function show(id: string): void {
    if (boardOf(project)?.focusedId !== id) changeBoard(project, (board) => focus(board, id));
  }

  const handles = (
    <Tabs.List className="terminal-tabs" aria-label="Terminals">
      {pane.terminals.map((terminal) => (
        <div key={terminal.id} data-shown={terminal === shown}>
          <Tabs.Trigger value={terminal.id}>
            <RunMark terminal={terminal} />
            <span className="truncate">{titleOf(terminal)}</span>
          </Tabs.Trigger>
          <CloseMark
            title={titleOf(terminal)}
            onClose={() => attempt(closeTerminal(project, terminal.id))}
          />
        </div>
      ))}
    </Tabs.List>
  );
  return (
    <Tabs.Root
      className="task-pane"
      data-focused={isFocused}
      value={shown.id}
      onValueChange={show}
      onFocusCapture={() => show(shown.id)}
      onPointerDownCapture={() => show(shown.id)}
    >
      <Pane
        title={titleOf(shown)}
        heading={handles}
        tools={
          <div className="pane-tools">
            <CommandIcon command="tasks.newTerminal" icon={Plus} />
            <CommandIcon command="tasks.splitRight" icon={Columns2} />
            <CommandIcon command="tasks.splitDown" icon={Rows2} />
          </div>
        }
      >
        <Tabs.Content key={shown.id} className="pane-body" value={shown.id} tabIndex={-1}>
          {isEmpty(shown) ? (
            <TaskChooser project={project} terminalId={shown.id} />
          ) : (
            <TerminalBody tab={tab} terminal={shown} />
          )}
        </Tabs.Content>
      </Pane>
    </Tabs.Root>
  );
}
