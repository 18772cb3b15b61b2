export interface Cursor {
  row: number;
  column: number;
}

export function clampCursor({ row, column }: Cursor, last: Cursor): Cursor {
  return {
    row: Math.max(0, Math.min(row, last.row)),
    column: Math.max(0, Math.min(column, last.column)),
  };
}

/** Where a key leads, as in a spreadsheet. The result may lie outside the table. */
export function movedCursor(
  { row, column }: Cursor,
  key: string,
  toEdge: boolean,
  pageRows: number,
): Cursor | undefined {
  const step = toEdge ? Infinity : 1;
  return {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - pageRows, column },
    PageDown: { row: row + pageRows, column },
    Home: { row: toEdge ? 0 : row, column: 0 },
    End: { row: toEdge ? Infinity : row, column: Infinity },
  }[key];
}
