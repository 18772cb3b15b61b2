import { type RefObject, useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Bar, Chart } from './bars';
import { AXIS_PX, ROW_PX } from './paint';
import { confine, panned, revealing, scriptPart, type TimeRange, zoomed } from './time-range';

const WHEEL_PX_PER_DOUBLING = 200;

export interface Viewport {
  range: TimeRange;
  scrollPx: number;
  isZoomed: boolean;
  move: (change: (range: TimeRange) => TimeRange) => void;
  scrollBy: (px: number) => void;
  reveal: (bar: Bar) => void;
  fit: () => void;
}

/** The part of a chart that `area` shows. The wheel over `area` moves it. */
export function useViewport(
  { rows, bounds }: Chart,
  area: RefObject<HTMLElement | null>,
): Viewport {
  // Until the user chooses a range, it grows with a live run.
  const [chosen, choose] = useState<TimeRange>();
  const [scrollPx, setScrollPx] = useState(0);
  const whole = useMemo(() => scriptPart(bounds, rows[0]?.at(-1)?.endMs), [bounds, rows]);

  const roomPx = (): number => (area.current?.clientHeight ?? 0) - AXIS_PX;

  const move: Viewport['move'] = (change) =>
    choose((range = whole) => confine(change(range), bounds));

  function scrollBy(px: number): void {
    const mostPx = rows.length * ROW_PX - roomPx();
    setScrollPx((now) => Math.max(0, Math.min(now + px, mostPx)));
  }

  function reveal(bar: Bar): void {
    move((range) => revealing(range, bar));
    const leastPx = (bar.row + 1) * ROW_PX - roomPx();
    setScrollPx((now) => Math.min(bar.row * ROW_PX, Math.max(now, leastPx)));
  }

  function fit(): void {
    choose(undefined);
    setScrollPx(0);
  }

  const onWheel = useEffectEvent((event: WheelEvent, { left, width }: DOMRect) => {
    event.preventDefault();
    const { deltaX, deltaY, clientX } = event;
    // A pinch arrives as the wheel with Ctrl.
    if (event.ctrlKey || event.metaKey) {
      move((range) =>
        zoomed(range, 2 ** (-deltaY / WHEEL_PX_PER_DOUBLING), (clientX - left) / width),
      );
    } else if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
      move((range) => panned(range, (deltaX || deltaY) / width));
    } else {
      scrollBy(deltaY);
    }
  });

  useEffect(() => {
    const element = area.current;
    if (!element) return;
    const listener = (event: WheelEvent): void => onWheel(event, element.getBoundingClientRect());
    // React's own wheel listeners are passive, and could not prevent anything.
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [area]);

  const range = chosen ?? whole;
  const isZoomed = range.startMs !== whole.startMs || range.endMs !== whole.endMs;
  return { range, scrollPx, isZoomed, move, scrollBy, reveal, fit };
}
