import { scaleLinear } from 'd3-scale';
import type { KeyboardEvent, ReactNode } from 'react';
import { useSize } from '../ui/use-size';
import { amountsOf, axisFor, spaceLabels, unitOf } from './chart-series';
import type { Column, Row } from './grid';
import { shortened } from './value-text';

const MARGIN = { top: 12, right: 14, bottom: 24, left: 60 };
const CHARACTER_PX = 6.2;

export interface Series {
  column: Column;
  colour: string;
}

interface Props {
  rows: Row[];
  series: Series[];
  shape: 'bar' | 'line';
  labelOf: (row: Row) => string;
  pointed?: number;
  onPoint: (index: number | undefined) => void;
}

/** Each series is one path, so that 10,000 rows cost the page no more than ten. */
export function ChartPlot({ rows, series, shape, labelOf, pointed, onPoint }: Props): ReactNode {
  const [{ width, height }, measure] = useSize();

  const amounts = series.map(({ column }) => amountsOf(rows, column));
  const axis = axisFor(
    amounts.flat().filter((amount) => amount !== undefined),
    series[0] ? unitOf(series[0].column) : 'number',
    shape === 'bar',
    Math.max(2, height / 60),
  );
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const y = scaleLinear(axis.domain, [bottom, MARGIN.top]);
  const bandPx = Math.max(1, right - MARGIN.left) / rows.length;
  const x = (index: number): number => MARGIN.left + (index + 0.5) * bandPx;
  const barPx = Math.min(48, (0.8 * bandPx) / series.length);
  const longest = Math.max(
    ...[...rows.slice(0, 20), ...rows.slice(-1)].map((row) => labelOf(row).length),
  );
  const { labelLength, labelEvery } = spaceLabels(longest, bandPx / CHARACTER_PX);

  function pathOf(place: number): string {
    const offset = (place - (series.length - 1) / 2) * barPx;
    const segments = amounts[place]?.map((amount, index, all) => {
      if (amount === undefined) return '';
      if (shape === 'bar') return `M${x(index) + offset},${y(0)}V${y(amount)}`;
      const point = `${x(index)},${y(amount)}`;
      // The segment of no length shows a point that has a gap on both sides.
      return all[index - 1] === undefined ? `M${point}h0` : `L${point}`;
    });
    return segments?.join('') ?? '';
  }

  const pointAt = (index: number): void => onPoint(Math.max(0, Math.min(index, rows.length - 1)));

  function onKeyDown(event: KeyboardEvent): void {
    const from = pointed ?? -1;
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: Infinity }[event.key];
    if (to !== undefined) pointAt(to);
  }

  return (
    <div
      ref={measure}
      className="value-chart"
      role="img"
      aria-label={`${shape === 'bar' ? 'Bar' : 'Line'} chart of ${series.map(({ column }) => column.name).join(', ')}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerMove={({ clientX, currentTarget }) =>
        pointAt(
          Math.floor((clientX - currentTarget.getBoundingClientRect().left - MARGIN.left) / bandPx),
        )
      }
      onPointerLeave={() => onPoint(undefined)}
    >
      {width > 0 && (
        <svg width={width} height={height}>
          {axis.ticks.map(({ amount, label }) => (
            <g key={amount} transform={`translate(0 ${Math.round(y(amount)) + 0.5})`}>
              <line x1={MARGIN.left} x2={right} />
              <text x={MARGIN.left - 6} dy="0.32em" textAnchor="end">
                {label}
              </text>
            </g>
          ))}
          {pointed !== undefined && (
            <rect
              x={x(pointed) - Math.max(bandPx, 2) / 2}
              y={MARGIN.top}
              width={Math.max(bandPx, 2)}
              height={Math.max(0, bottom - MARGIN.top)}
            />
          )}
          {series.map(({ column, colour }, place) => (
            <path
              key={column.name}
              d={pathOf(place)}
              stroke={colour}
              strokeWidth={shape === 'bar' ? Math.max(barPx, 1) : 2}
              strokeLinecap={shape === 'bar' ? 'butt' : 'round'}
            />
          ))}
          {rows.map(
            (row, index) =>
              index % labelEvery === 0 && (
                <text key={index} x={x(index)} y={height - 7} textAnchor="middle">
                  {shortened(labelOf(row), labelLength)}
                </text>
              ),
          )}
        </svg>
      )}
    </div>
  );
}
