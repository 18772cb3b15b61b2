import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useId, useMemo, useRef, useState } from 'react';
import type { Value } from '../../shared/value';
import { attempt } from '../notifications/store';
import { CopyButton } from '../ui/CopyButton';
import type { Sort } from './arrange';
import { cellPath, type PathMember } from './cell-path';
import { measureGrid } from './column-widths';
import { clampCursor, type Cursor, movedCursor } from './cursor';
import { type Column, type Grid, isContainer, pathTo, type Row } from './grid';
import { Cell, HeaderCell } from './TableCells';
import { exactText, sizeOf } from './value-text';

const ROW_PX = 24;
const HEADER_PX = 38;

interface Props {
  grid: Grid;
  /** Those of the grid that are shown, in order. There is at least one. */
  rows: Row[];
  path: PathMember[];
  sort?: Sort;
  onSort: (column: Column) => void;
  onOpen: (value: Value, path: PathMember[]) => void;
  onFilter: () => void;
}

function detailOf(value: Value | undefined): string {
  if (!value) return 'missing';
  const isWhole = isContainer(value) || ['string', 'binary', 'nothing'].includes(value.type);
  return isWhole ? sizeOf(value) : `${value.type} ${exactText(value)}`;
}

export function ValueTable({ grid, rows, path, sort, onSort, onOpen, onFilter }: Props): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { columns } = grid;
  const widths = useMemo(() => measureGrid(grid), [grid]);
  const [wanted, setCursor] = useState<Cursor>({ row: 0, column: 0 });
  const last = { row: rows.length - 1, column: columns.length - 1 };
  const cursor = clampCursor(wanted, last);

  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler is not in use.
  const down = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    paddingStart: HEADER_PX,
    scrollPaddingStart: HEADER_PX,
    overscan: 8,
  });
  const across = useVirtualizer({
    horizontal: true,
    count: columns.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widths.columns[index] ?? 0,
    paddingStart: widths.rowHeader,
    scrollPaddingStart: widths.rowHeader,
    overscan: 2,
  });

  function cellAt(at: Cursor): { column: Column; value?: Value; members: PathMember[] } {
    const [row, column] = [rows[at.row] as Row, columns[at.column] as Column];
    return {
      column,
      value: row.cells.get(column.member),
      members: [...path, ...pathTo(row, column)],
    };
  }
  const current = cellAt(cursor);

  function open(at: Cursor): void {
    const { value, members } = cellAt(at);
    if (value) onOpen(value, members);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey;
    const pageRows = Math.floor((event.currentTarget.clientHeight - HEADER_PX) / ROW_PX);
    const moved = movedCursor(cursor, event.key, isCommand, pageRows);
    const copy = (text: string): void => attempt(navigator.clipboard.writeText(text));
    const actions: Record<string, () => void> = isCommand
      ? { c: () => copy(current.value ? exactText(current.value) : '') }
      : {
          Enter: () => open(cursor),
          s: () => onSort(current.column),
          p: () => copy(cellPath(current.members)),
          '/': onFilter,
        };
    const action = actions[event.key];
    if (moved) {
      const next = clampCursor(moved, last);
      setCursor(next);
      down.scrollToIndex(next.row);
      across.scrollToIndex(next.column);
    } else if (action) action();
    else return;
    event.preventDefault();
  }

  const shownColumns = across.getVirtualItems().map(({ index, start, size }) => ({
    index,
    props: {
      column: columns[index] as Column,
      'aria-colindex': index + 2,
      // The last column takes whatever room is left, unless its numbers would drift away.
      style: {
        left: start,
        minWidth: size,
        width: size,
        ...(index === last.column &&
          ['string', 'any', 'list', 'record'].includes(columns[index]?.type ?? '') && {
            width: `calc(100% - ${start}px)`,
          }),
      },
    },
  }));
  return (
    <>
      <div
        ref={scroller}
        className="value-table"
        role="grid"
        aria-label="Value"
        aria-rowcount={rows.length + 1}
        aria-colcount={columns.length + 1}
        aria-activedescendant={`${id}-${cursor.row}-${cursor.column}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: down.getTotalSize(), width: across.getTotalSize() }}>
          <div role="row" aria-rowindex={1} className="value-header" style={{ height: HEADER_PX }}>
            <div className="row-name" aria-hidden style={{ width: widths.rowHeader }} />
            {shownColumns.map(({ index, props }) => (
              <HeaderCell key={index} {...props} sort={sort} onClick={() => onSort(props.column)} />
            ))}
          </div>
          {down.getVirtualItems().map(({ index: row, start }) => (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              style={{ top: start, height: ROW_PX }}
            >
              <div role="rowheader" className="row-name" style={{ width: widths.rowHeader }}>
                <span className="truncate">{rows[row]?.member}</span>
              </div>
              {shownColumns.map(({ index: column, props }) => (
                <Cell
                  key={column}
                  {...props}
                  id={`${id}-${row}-${column}`}
                  value={rows[row]?.cells.get(props.column.member)}
                  aria-selected={row === cursor.row && column === cursor.column}
                  onMouseDown={() => setCursor({ row, column })}
                  onOpen={() => open({ row, column })}
                />
              ))}
            </div>
          ))}
        </div>
      </div>
      <footer className="value-bar value-footer">
        <code className="truncate">{cellPath(current.members)}</code>
        <CopyButton label="Copy the cell path (P)" text={cellPath(current.members)} />
        <span className="muted truncate push-right">{detailOf(current.value)}</span>
      </footer>
    </>
  );
}
