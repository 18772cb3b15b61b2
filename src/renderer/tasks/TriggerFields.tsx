import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { toErrorReport } from '../../shared/errors';
import type { PaneTerminal } from '../../shared/task-panes';
import { isMac } from '../bridge';
import { formatShortcut } from '../commands/shortcuts';
import { watchFor } from './run-terminal';
import { changeBoard, changeTerminal, useBoards } from './store';
import { readKey } from './task-key';

type FieldProps = { label: string; help: string; problem?: string } & ComponentProps<'input'>;

function Field({ label, help, problem, ...input }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="form-row">
      <label htmlFor={id}>{label}</label>
      <div>
        <div className="form-control">
          <input
            id={id}
            className="field"
            aria-invalid={!!problem}
            aria-describedby={`${id}-help`}
            {...input}
          />
        </div>
        <p id={`${id}-help`} className={`form-help ${problem ? 'tone-danger' : 'muted'}`}>
          {problem ?? help}
        </p>
      </div>
    </div>
  );
}

export function WatchField({
  project,
  terminal,
}: {
  project: string;
  terminal: PaneTerminal;
}): ReactNode {
  const [problem, setProblem] = useState<string>();

  async function apply(text: string): Promise<void> {
    const { id } = terminal;
    let watch = text.trim() || undefined;
    try {
      await watchFor(project, { id, watch });
      setProblem(undefined);
    } catch (error) {
      const { message, hint = '' } = toErrorReport(error);
      setProblem(`${message} ${hint}`);
      watch = undefined;
    }
    changeTerminal(project, id, { watch });
  }

  return (
    <Field
      label="Rerun on change"
      help="Globs from the project’s root, with spaces between. A leading ! leaves files out."
      problem={problem}
      placeholder="**/*.nu"
      defaultValue={terminal.watch}
      onBlur={({ target }) => void apply(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && void apply(currentTarget.value)}
    />
  );
}

export function KeyField({ project, task }: { project: string; task: string }): ReactNode {
  const [problem, setProblem] = useState<string>();
  const keys = useBoards((boards) => boards[project]?.keys) ?? [];
  const others = keys.filter((key) => key.task !== task);
  const own = keys.find((key) => key.task === task);

  function record(event: KeyboardEvent): void {
    if (['Tab', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    const isCleared = ['Backspace', 'Delete'].includes(event.key);
    const { shortcut, problem } = isCleared ? {} : readKey(event, others, isMac);
    setProblem(problem);
    // From here on, keys should do what they do.
    if (shortcut) event.currentTarget.closest<HTMLElement>('.pane')?.focus();
    if (isCleared || shortcut)
      changeBoard(project, (board) => ({
        ...board,
        keys: shortcut ? [...others, { task, shortcut }] : others,
      }));
  }

  return (
    <Field
      label="Key"
      help="Runs it from anywhere in the window. Backspace removes it."
      problem={problem}
      placeholder="Press a key, such as F7"
      readOnly
      data-records-keys
      value={own ? formatShortcut(own.shortcut, isMac) : ''}
      onKeyDown={record}
    />
  );
}
