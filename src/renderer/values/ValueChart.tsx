import { type ReactNode, useState } from 'react';
import { unitOf } from './chart-series';
import { ChartPlot, type Series } from './ChartPlot';
import { type Column, isQuantity, type Row } from './grid';
import { cellText } from './value-text';

const COLOURS = [
  '--accent',
  '--ansi-magenta',
  '--ansi-yellow',
  '--ansi-blue',
  '--ansi-red',
  '--ansi-green',
];

interface Props {
  columns: Column[];
  rows: Row[];
  shape: 'bar' | 'line';
}

export function ValueChart({ columns, rows, shape }: Props): ReactNode {
  const quantities = columns.filter(({ type }) => isQuantity(type));
  const [plotted, setPlotted] = useState(quantities.slice(0, 1));
  const [labelIndex, setLabelIndex] = useState(
    columns.findIndex(({ type }) => type === 'string' || type === 'datetime'),
  );
  const [pointed, setPointed] = useState<number>();
  const series = plotted.map((column, index): Series => ({
    column,
    colour: `var(${COLOURS[index]})`,
  }));
  const pointedRow = rows[pointed ?? -1];

  function textAt(row: Row, column: Column | undefined): string {
    if (!column) return String(row.member);
    const value = row.cells.get(column.member);
    return value ? cellText(value) : '—';
  }

  function toggle(column: Column): void {
    const others = plotted.filter((each) => each !== column && unitOf(each) === unitOf(column));
    const next = plotted.includes(column) ? others : [...others, column];
    if (next.length > 0) setPlotted(next.slice(-COLOURS.length));
  }

  return (
    <>
      <div className="value-bar chart-legend">
        {quantities.map((column) => (
          <label key={column.name} className="check">
            <input
              type="checkbox"
              checked={plotted.includes(column)}
              style={{ accentColor: series[plotted.indexOf(column)]?.colour }}
              onChange={() => toggle(column)}
            />
            {column.name}
          </label>
        ))}
        <label className="check muted push-right">
          by
          <select
            className="field"
            aria-label="Label column"
            value={labelIndex}
            onChange={({ target }) => setLabelIndex(Number(target.value))}
          >
            <option value={-1}>row</option>
            {columns.map(({ name }, index) => (
              <option key={name} value={index}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
      <ChartPlot
        rows={rows}
        series={series}
        shape={shape}
        labelOf={(row) => textAt(row, columns[labelIndex])}
        pointed={pointedRow && pointed}
        onPoint={setPointed}
      />
      <footer className="value-bar value-footer" role="status" aria-label="Point">
        {pointedRow ? (
          <>
            <code className="truncate">{textAt(pointedRow, columns[labelIndex])}</code>
            <span className="truncate push-right">
              {plotted.map((column) => `${column.name} ${textAt(pointedRow, column)}`).join(' · ')}
            </span>
          </>
        ) : (
          <span className="muted truncate">Point at the chart, or use the arrow keys in it.</span>
        )}
      </footer>
    </>
  );
}
