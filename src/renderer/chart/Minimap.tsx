import { type PointerEvent, type ReactNode, useCallback } from 'react';
import type { Chart, Rows } from './bars';
import { ChartCanvas } from './ChartCanvas';
import type { Painter } from './paint';
import { centredOn, lengthOf, type TimeRange } from './time-range';

interface Props {
  chart: Chart;
  matches?: Rows;
  range: TimeRange;
  onRange: (range: TimeRange) => void;
}

/** The whole run, with a frame around the part in view. */
export function Minimap({ chart: { rows, bounds }, matches, range, onRange }: Props): ReactNode {
  const paint = useCallback(
    (painter: Painter) => {
      painter.overview(rows, matches ? 0.15 : 0.6);
      if (matches) painter.overview(matches, 1);
    },
    [rows, matches],
  );
  const percent = (ms: number): string => `${(100 * ms) / lengthOf(bounds)}%`;

  function follow({ currentTarget, clientX, pointerId, buttons }: PointerEvent<HTMLElement>): void {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, width } = currentTarget.getBoundingClientRect();
    onRange(centredOn(range, bounds.startMs + ((clientX - left) / width) * lengthOf(bounds)));
  }

  return (
    <div className="chart-minimap" aria-hidden onPointerDown={follow} onPointerMove={follow}>
      <ChartCanvas range={bounds} paint={paint} />
      <div
        style={{ left: percent(range.startMs - bounds.startMs), width: percent(lengthOf(range)) }}
      />
    </div>
  );
}
