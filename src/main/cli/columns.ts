import { printable, printResult } from './messages';

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, ' ');
}

/** Prints aligned columns, a line for each row. */
export function printColumns(rows: string[][]): void {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const lines = cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  printResult(lines.join('\n'));
}
