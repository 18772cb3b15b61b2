import { Command } from 'cmdk';
import { SquareChevronRight, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PaneTerminal } from '../../shared/task-panes';
import { attempt } from '../notifications/store';
import { arrange } from './actions';
import { edit } from './layout';
import { ListingStatus, useTasks } from './ListingStatus';
import { runTerminal } from './run-terminal';

/** What an empty terminal shows. A task with parameters opens on its form, and any other starts. */
export function TaskChooser({
  project,
  terminalId,
}: {
  project: string;
  terminalId: string;
}): ReactNode {
  const { tasks = [] } = useTasks(project);

  function fill(content: Partial<PaneTerminal>, starts: boolean): void {
    arrange(project, (board) => edit(board, terminalId, content));
    if (starts) attempt(runTerminal(project, terminalId));
  }

  return (
    <div className="task-chooser" data-focus-first>
      <Command label="Task" loop vimBindings={false}>
        <Command.Input className="field" placeholder="Choose a task or a REPL" />
        <Command.List>
          {tasks.length > 0 && (
            <Command.Empty className="side-note">No task has that name.</Command.Empty>
          )}
          {tasks.map(({ name, description, parameters }) => (
            <Command.Item
              key={name}
              className="list-row"
              value={name}
              onSelect={() => fill({ task: name }, parameters.length === 0)}
            >
              <SquareChevronRight />
              {name}
              <span className="muted truncate">{description.split('\n')[0]}</span>
            </Command.Item>
          ))}
          <Command.Item
            className="list-row"
            value="REPL (shell)"
            onSelect={() => fill({ isRepl: true }, true)}
          >
            <SquareTerminal />
            REPL
            <span className="muted truncate">With the project’s modules loaded</span>
          </Command.Item>
        </Command.List>
      </Command>
      {/* Outside the list, which would take the Enter that is meant for its buttons. */}
      <ListingStatus project={project} />
    </div>
  );
}
