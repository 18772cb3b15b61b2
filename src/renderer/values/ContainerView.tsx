import { SearchX, Table2 } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Value } from '../../shared/value';
import { EmptyState } from '../ui/EmptyState';
import { Segments } from '../ui/Segments';
import { filterRows, nextSort, type Sort, sortRows } from './arrange';
import type { PathMember } from './cell-path';
import { ExportMenu } from './ExportMenu';
import { type Container, isQuantity, toGrid, withRows } from './grid';
import { ValueChart } from './ValueChart';
import { ValueTable } from './ValueTable';
import { sizeOf } from './value-text';

interface Props {
  container: Container;
  path: PathMember[];
  focused: boolean;
  onOpen: (value: Value, path: PathMember[]) => void;
}

/** A list or a record: its rows, filtered and sorted, as a table or a chart. */
export function ContainerView({ container, path, focused, onOpen }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const filterField = useRef<HTMLInputElement>(null);
  const [display, setDisplay] = useState<'table' | 'bar' | 'line'>('table');
  const [sort, setSort] = useState<Sort>();
  const [typed, setTyped] = useState('');
  const filter = useDeferredValue(typed);
  const grid = useMemo(() => toGrid(container), [container]);
  const sorted = useMemo(() => sortRows(grid.rows, sort), [grid, sort]);
  const rows = useMemo(() => filterRows(sorted, filter), [sorted, filter]);

  const focusBody = (): void =>
    (body.current?.querySelector<HTMLElement>('[tabindex="0"]') ?? body.current)?.focus();
  useEffect(() => {
    if (focused) focusBody();
  }, [focused]);

  return (
    <>
      <div className="value-bar">
        <input
          ref={filterField}
          className="field"
          aria-label="Filter rows"
          placeholder="Filter"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key }) => {
            if (key === 'Escape') setTyped('');
            if (['Escape', 'Enter', 'ArrowDown'].includes(key)) focusBody();
          }}
        />
        <span className="muted truncate value-count" role="status" aria-label="Rows">
          {rows.length < grid.rows.length
            ? `${rows.length.toLocaleString('en')} of ${grid.rows.length.toLocaleString('en')}`
            : sizeOf(container).replace(/^\w+, /, '')}
        </span>
        {grid.columns.some(({ type }) => isQuantity(type)) && (
          <Segments
            label="Show as"
            choices={{ table: 'Table', bar: 'Bars', line: 'Line' }}
            value={display}
            onChange={setDisplay}
          />
        )}
        <ExportMenu value={() => withRows(container, rows)} />
      </div>
      <div ref={body} className="pane-body value-body" tabIndex={-1}>
        {grid.rows.length === 0 ? (
          <EmptyState icon={<Table2 />} title={`An empty ${container.type}`} />
        ) : rows.length === 0 ? (
          <EmptyState icon={<SearchX />} title="No row holds all of those words" />
        ) : display === 'table' ? (
          <ValueTable
            grid={grid}
            rows={rows}
            path={path}
            sort={sort}
            onSort={(column) => setSort(nextSort(sort, column))}
            onOpen={onOpen}
            onFilter={() => filterField.current?.select()}
          />
        ) : (
          <ValueChart columns={grid.columns} rows={rows} shape={display} />
        )}
      </div>
    </>
  );
}
