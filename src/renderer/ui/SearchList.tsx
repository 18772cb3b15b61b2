import { Fragment, type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import { takeIdleFocus } from './idle-focus';

interface Row {
  key: string;
  title: string;
  /** Stands above the first of the rows that share it. */
  group?: string;
  content: ReactNode;
}

interface Props<Item> {
  label: string;
  search: { label: string; placeholder: string; title?: string };
  query: string;
  onQuery: (query: string) => void;
  /** Those that the query leaves. */
  items: Item[];
  chosen?: Item;
  rowOf: (item: Item) => Row;
  onChoose: (item: Item) => void;
  /** For Enter and a double click. */
  onOpen?: (item: Item) => void;
  /** Further controls, below the search field. */
  children?: ReactNode;
}

/** The left side of a list and its detail. The arrow keys work in the search field too. */
export function SearchList<Item>(props: Props<Item>): ReactNode {
  const { label, search, query, onQuery, items, chosen, rowOf, onChoose, onOpen, children } = props;
  const listId = useId();
  const chosenIndex = items.findIndex((item) => item === chosen);
  const chosenRowId = chosenIndex < 0 ? undefined : `${listId}-${chosenIndex}`;
  const block = useRef<ScrollLogicalPosition>('center');
  useEffect(() => {
    if (chosenRowId) document.getElementById(chosenRowId)?.scrollIntoView({ block: block.current });
    block.current = 'nearest';
  }, [chosenRowId]);

  function onKeyDown(event: KeyboardEvent): void {
    const offset = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (offset === undefined || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const item = items[chosenIndex + offset];
    if (item) (offset === 0 ? onOpen : onChoose)?.(item);
  }

  const rows = items.map((item) => ({ item, ...rowOf(item) }));
  return (
    <section className="page-list pane" aria-label={label} tabIndex={-1} data-focus-first>
      <input
        ref={takeIdleFocus}
        className="field"
        type="search"
        data-finds
        aria-label={search.label}
        placeholder={search.placeholder}
        title={search.title}
        spellCheck={false}
        value={query}
        onChange={({ target }) => onQuery(target.value)}
        onKeyDown={onKeyDown}
      />
      {children}
      {rows.length === 0 && <p className="list-heading">Nothing matches.</p>}
      <div
        className="side-list"
        role="listbox"
        aria-label={label}
        aria-activedescendant={chosenRowId}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {rows.map(({ item, key, title, group, content }, index) => (
          <Fragment key={key}>
            {group !== rows[index - 1]?.group && (
              <div className="list-heading truncate" title={group} aria-hidden>
                {group}
              </div>
            )}
            <div
              id={`${listId}-${index}`}
              className="list-row"
              role="option"
              aria-selected={index === chosenIndex}
              aria-description={group}
              data-selected={index === chosenIndex}
              title={title}
              onClick={() => onChoose(item)}
              onDoubleClick={() => onOpen?.(item)}
            >
              {content}
            </div>
          </Fragment>
        ))}
      </div>
    </section>
  );
}
