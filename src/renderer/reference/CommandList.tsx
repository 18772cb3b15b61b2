import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { type BuiltIn, searchCommands } from '../../shared/reference';

interface Props {
  commands: BuiltIn[];
  chosen?: string;
  onChoose: (name?: string) => void;
}

export function CommandList({ commands, chosen, onChoose }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const listId = useId();
  const list = useRef<HTMLDivElement>(null);
  const shown = searchCommands(commands, query);
  const index = shown.findIndex(({ name }) => name === chosen);
  useEffect(
    () => void list.current?.children[index]?.scrollIntoView({ block: 'nearest' }),
    [index],
  );

  function step(event: KeyboardEvent): void {
    const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!offset) return;
    event.preventDefault();
    onChoose(shown[index + offset]?.name ?? chosen);
  }

  return (
    <section className="page-list pane" aria-label="Commands" tabIndex={-1} onKeyDown={step}>
      <input
        className="field"
        aria-label="Search commands"
        placeholder={`Search ${commands.length} commands`}
        title="By name, search term, category or description"
        value={query}
        onChange={({ target: { value } }) => {
          setQuery(value);
          if (value) onChoose(searchCommands(commands, value)[0]?.name ?? chosen);
        }}
      />
      {shown.length === 0 && <p className="list-heading">Nothing matches.</p>}
      <div
        ref={list}
        className="side-list"
        role="listbox"
        aria-label="Commands"
        aria-activedescendant={index < 0 ? undefined : `${listId}-${index}`}
        tabIndex={0}
      >
        {shown.map(({ name, description, category }, at) => (
          <div
            key={name}
            id={`${listId}-${at}`}
            className="list-row"
            role="option"
            aria-selected={at === index}
            data-selected={at === index}
            title={description}
            onClick={() => onChoose(name)}
          >
            <code>{name}</code>
            <small className="muted push-right">{category}</small>
          </div>
        ))}
      </div>
    </section>
  );
}
