import { type PointerEvent, type ReactNode, useCallback, useState } from 'react';
import { ChartCanvas } from './ChartCanvas';
import type { Painter } from './paint';
import { lengthOf, type TimeRange } from './time-range';
import type { Track } from './usage';

export function UsageTrack({ track, range }: { track: Track; range: TimeRange }): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const paint = useCallback((painter: Painter) => painter.track(track), [track]);

  function point({ currentTarget, clientX }: PointerEvent<HTMLElement>): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const ms = range.startMs + ((clientX - left) / width) * lengthOf(range);
    setPointed(track.readings.find(({ startMs, endMs }) => startMs <= ms && ms <= endMs)?.value);
  }

  return (
    <div className="chart-track" onPointerMove={point} onPointerLeave={() => setPointed(undefined)}>
      <ChartCanvas range={range} paint={paint} aria-hidden />
      <span>
        {track.name} {pointed !== undefined && `${track.format(pointed)} `}
        <span className="muted">peak {track.format(track.peak)}</span>
      </span>
    </div>
  );
}
