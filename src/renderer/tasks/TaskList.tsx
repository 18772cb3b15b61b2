import './tasks.css';
import { Play, SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { isMac } from '../bridge';
import { formatShortcut } from '../commands/shortcuts';
import { attempt } from '../notifications/store';
import { IconButton } from '../ui/IconButton';
import { openRepl, openTask } from './actions';
import { terminalsIn } from './layout';
import { ListingStatus, useTasks } from './ListingStatus';
import { RunMark } from './RunMark';
import { useBoards } from './store';

/** For the Project view, which shows it once the project is trusted. */
export function TaskList({ project }: { project: string }): ReactNode {
  const { tasks = [] } = useTasks(project);
  const board = useBoards((boards) => boards[project]);
  const terminals = board ? terminalsIn(board.layout) : [];
  return (
    <div role="group" aria-label="Tasks">
      {tasks.map(({ name, description, file }) => {
        const key = board?.keys.find(({ task }) => task === name);
        return (
          <div key={name} className="task-row">
            <button
              className="list-row"
              title={`${description}\n${file}`.trim()}
              onClick={() => attempt(openTask(project, name, 'form'))}
            >
              <RunMark terminal={terminals.find(({ task }) => task === name)} />
              <span className="truncate">{name}</span>
              {key && (
                <kbd className="shortcut push-right">{formatShortcut(key.shortcut, isMac)}</kbd>
              )}
            </button>
            <IconButton
              icon={Play}
              label={`Start ${name}`}
              onClick={() => attempt(openTask(project, name, 'run'))}
            />
          </div>
        );
      })}
      <ListingStatus project={project} isBrief />
      <button className="list-row" onClick={() => attempt(openRepl(project))}>
        <SquareTerminal />
        Open a REPL
      </button>
    </div>
  );
}
