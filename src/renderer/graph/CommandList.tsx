import { Fragment, type KeyboardEvent, type ReactNode, useEffect, useId } from 'react';
import type { GraphCommand } from '../../shared/call-graph';
import { Marks } from './Marks';
import type { Filter, Outlook } from './outlook';

const FILTERS: Record<Filter, string> = {
  all: 'All commands',
  untested: 'No test reaches them',
  programs: 'They run programs',
  network: 'They use the network',
  writes: 'They write files',
};

interface Props {
  commands: GraphCommand[];
  chosen?: GraphCommand;
  outlook: Outlook;
  onChange: (changes: Partial<Outlook>) => void;
  onOpen: (command: GraphCommand) => void;
}

export function CommandList({ commands, chosen, outlook, onChange, onOpen }: Props): ReactNode {
  const listId = useId();
  const chosenIndex = commands.findIndex((command) => command === chosen);
  const chosenRowId = chosenIndex < 0 ? undefined : `${listId}-${chosenIndex}`;
  useEffect(() => {
    if (chosenRowId) document.getElementById(chosenRowId)?.scrollIntoView({ block: 'nearest' });
  }, [chosenRowId]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const offset = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    const command = offset === undefined ? undefined : commands[chosenIndex + offset];
    if (!command) return;
    event.preventDefault();
    if (offset === 0) onOpen(command);
    else onChange({ chosenId: command.id });
  }

  return (
    <section className="page-list pane" aria-label="Commands" tabIndex={-1}>
      <input
        className="field"
        aria-label="Search commands"
        placeholder="Search by name or file"
        value={outlook.query}
        onChange={({ target }) => onChange({ query: target.value, chosenId: undefined })}
        onKeyDown={onKeyDown}
      />
      <select
        className="field"
        aria-label="Show"
        value={outlook.filter}
        onChange={({ target }) => onChange({ filter: target.value as Filter, chosenId: undefined })}
      >
        {Object.entries(FILTERS).map(([filter, title]) => (
          <option key={filter} value={filter}>
            {title}
          </option>
        ))}
      </select>
      {commands.length === 0 && <p className="list-heading">Nothing matches.</p>}
      <div
        className="side-list"
        role="listbox"
        aria-label="Commands"
        aria-activedescendant={chosenRowId}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {commands.map((command, index) => (
          <Fragment key={command.id}>
            {command.file !== commands[index - 1]?.file && (
              <div className="list-heading truncate" title={command.file} aria-hidden>
                {command.file}
              </div>
            )}
            <div
              id={`${listId}-${index}`}
              className="list-row"
              role="option"
              aria-selected={command === chosen}
              aria-description={command.file}
              data-selected={command === chosen}
              title={command.name}
              onClick={() => onChange({ chosenId: command.id })}
              onDoubleClick={() => onOpen(command)}
            >
              <code className="truncate">{command.name}</code>
              <Marks command={command} />
            </div>
          </Fragment>
        ))}
      </div>
    </section>
  );
}
