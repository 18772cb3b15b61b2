import {
  type KeyboardEvent,
  memo,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { updateTab } from '../tabs/store';
import type { ModuleTab } from '../tabs/tab';
import { type Export, exportKey, filterExports, summaryOf } from './exports';

interface Props {
  tabId: string;
  exports: Export[];
  chosenKey: string;
}

// Memoised, so that typing in a form does not redraw hundreds of rows.
export const ExportList = memo(function ExportList({
  tabId,
  exports,
  chosenKey,
}: Props): ReactNode {
  const [query, setQuery] = useState('');
  const listId = useId();
  const list = useRef<HTMLDivElement>(null);
  const shown = filterExports(exports, query);
  const chosenIndex = shown.findIndex((item) => exportKey(item) === chosenKey);

  useEffect(() => {
    list.current?.children[chosenIndex]?.scrollIntoView({ block: 'nearest' });
  }, [chosenIndex]);

  function choose(item: Export | undefined): void {
    if (item) updateTab<ModuleTab>(tabId, { selected: exportKey(item) });
  }

  function step(event: KeyboardEvent): void {
    const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!offset) return;
    event.preventDefault();
    choose(shown[chosenIndex + offset]);
  }

  return (
    <section className="page-list pane" aria-label="Exports" tabIndex={-1} onKeyDown={step}>
      <input
        className="field"
        aria-label="Filter exports"
        placeholder={`Filter ${exports.length} ${exports.length === 1 ? 'export' : 'exports'}`}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          if (target.value) choose(filterExports(exports, target.value)[0]);
        }}
      />
      {shown.length === 0 && <p className="list-heading">Nothing matches.</p>}
      <div
        ref={list}
        className="side-list"
        role="listbox"
        aria-label="Exports"
        aria-activedescendant={chosenIndex < 0 ? undefined : `${listId}-${chosenIndex}`}
        tabIndex={0}
      >
        {shown.map((item, index) => (
          <div
            key={exportKey(item)}
            id={`${listId}-${index}`}
            className="list-row"
            role="option"
            aria-selected={index === chosenIndex}
            data-selected={index === chosenIndex}
            title={`${item.name}\n${summaryOf(item)}`.trim()}
            onClick={() => choose(item)}
          >
            <code>{item.name}</code>
            {item.kind !== 'command' && <small className="muted push-right">{item.kind}</small>}
          </div>
        ))}
      </div>
    </section>
  );
});
