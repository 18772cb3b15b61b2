import { Play } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { EMPTY_FORM } from '../../shared/command-form';
import type { TasksTab } from '../../shared/session';
import type { PaneTerminal } from '../../shared/task-panes';
import type { Task } from '../../shared/tasks';
import { call } from '../bridge';
import { ArgumentForm } from '../forms/ArgumentForm';
import { attempt } from '../notifications/store';
import { useCurrentProject } from '../project/current';
import { openInProject } from '../project/open-in-project';
import { Prose } from '../ui/Prose';
import { ListingStatus, useTasks } from './ListingStatus';
import { runTerminal } from './run-terminal';
import { changeTerminal } from './store';
import { KeyField, WatchField } from './TriggerFields';

interface Props {
  tab: TasksTab;
  terminal: PaneTerminal;
}

export function TaskPage({ tab, terminal }: Props): ReactNode {
  const { tasks, problems } = useTasks(tab.project);
  const task = tasks?.find(({ name }) => name === terminal.task);
  return (
    <div className="task-page" data-focus-first>
      {task ? (
        <TaskForm tab={tab} terminal={terminal} task={task} />
      ) : (
        <>
          <ListingStatus project={tab.project} />
          {problems?.length === 0 && (
            <p className="muted">
              This project no longer has the task <code>{terminal.task}</code>.
            </p>
          )}
        </>
      )}
    </div>
  );
}

function TaskForm({ tab, terminal, task }: Props & { task: Task }): ReactNode {
  const { project } = tab;
  const { id, values = EMPTY_FORM } = terminal;
  const isOpen = useCurrentProject() === project;
  // `task` is a new object whenever its file is read again.
  const check = useCallback(
    () => call('tasks.checkForm', { project, task: task.name, values }),
    [project, task, values],
  );
  const complete = useCallback(
    (field: string) => call('tasks.completions', { project, task: task.name, field }),
    [project, task],
  );
  return (
    <>
      <header>
        <p>
          <Prose text={[task.description, task.help].filter(Boolean).join('\n\n')} />
        </p>
        <button
          className="link"
          title="Show its source"
          disabled={!isOpen}
          onClick={() => openInProject(project, task)}
        >
          {[task.file, task.line].filter(Boolean).join(':')}
        </button>
      </header>
      <ArgumentForm
        tabId={tab.id}
        command={task}
        values={values}
        onChange={(changes) => changeTerminal(project, id, { values: { ...values, ...changes } })}
        check={check}
        complete={complete}
        buttons={() => (
          <button className="button primary" onClick={() => attempt(runTerminal(project, id))}>
            <Play />
            Run {task.name}
          </button>
        )}
      />
      <section className="parameter-form" aria-label="Other ways to start it">
        <WatchField project={project} terminal={terminal} />
        <KeyField project={project} task={task.name} />
      </section>
    </>
  );
}
