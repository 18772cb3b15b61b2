import { printable, printResult } from './messages';

const MIN_LAST_WIDTH = 20;

/** Prints aligned columns, a line for each row. On a terminal the last column is cut to fit. */
export function printColumns(rows: string[][]): void {
  const cells = rows.map((row) => row.map((cell) => printable(cell).replace(/\s+/g, ' ')));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const lines = cells.map((row) => {
    const start = row
      .slice(0, -1)
      .map((cell, column) => `${cell.padEnd(widths[column] ?? 0)}  `)
      .join('');
    const last = row.at(-1) ?? '';
    const room = Math.max(MIN_LAST_WIDTH, (process.stdout.columns || Infinity) - start.length);
    return (start + (last.length > room ? `${last.slice(0, room - 1)}…` : last)).trimEnd();
  });
  printResult(lines.join('\n'));
}
