import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
  useCallback,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { type Bar, barAt, type Direction, neighbour, type Rows } from './bars';
import { ChartCanvas } from './ChartCanvas';
import { AXIS_PX, type Painter, ROW_PX } from './paint';
import { lengthOf, panned, zoomed } from './time-range';
import type { Viewport } from './use-viewport';

const DRAG_THRESHOLD_PX = 4;
/** Below the pointer, a tooltip hides none of the bar's callers. */
const TOOLTIP_ROOM_PX = 72;
const POINTING_SLACK_PX = 2;

interface Props {
  ref: RefObject<HTMLDivElement | null>;
  rows: Rows;
  matches?: Rows;
  viewport: Viewport;
  selected?: Bar;
  describe: (bar: Bar) => string;
  onSelect: (bar: Bar) => void;
  onOpen: (bar: Bar) => void;
}

/** The bars, and what the pointer and the keys do to them. */
export function BarArea({
  ref,
  rows,
  matches,
  viewport,
  selected,
  describe,
  onSelect,
  onOpen,
}: Props): ReactNode {
  const { range, scrollPx, move } = viewport;
  const [pointed, setPointed] = useState<{ bar: Bar; x: number; y: number }>();
  const press = useRef({ x: 0, y: 0, hasDragged: false });

  const paint = useCallback(
    (painter: Painter) => {
      painter.rows(rows, scrollPx, matches ? 'faint' : 'plain');
      if (matches) painter.rows(matches, scrollPx, 'strong');
      if (selected) painter.outline(selected, scrollPx);
      painter.axis();
    },
    [rows, matches, scrollPx, selected],
  );

  function barUnder({ currentTarget, clientX, clientY }: MouseEvent): Bar | undefined {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    if (clientY - top < AXIS_PX) return undefined;
    const msPerPx = lengthOf(range) / width;
    const row = rows[Math.floor((clientY - top - AXIS_PX + scrollPx) / ROW_PX)];
    return barAt(row, range.startMs + (clientX - left) * msPerPx, POINTING_SLACK_PX * msPerPx);
  }

  function onPointerMove(event: PointerEvent): void {
    const { clientX: x, clientY: y, currentTarget } = event;
    if (!currentTarget.hasPointerCapture(event.pointerId)) {
      const bar = barUnder(event);
      return setPointed(bar && { bar, x, y });
    }
    const [dx, dy] = [press.current.x - x, press.current.y - y];
    if (!press.current.hasDragged && Math.hypot(dx, dy) < DRAG_THRESHOLD_PX) return;
    press.current = { x, y, hasDragged: true };
    setPointed(undefined);
    const share = dx / currentTarget.clientWidth;
    move((now) => panned(now, share));
    viewport.scrollBy(dy);
  }

  const zoomTo = (bar?: Bar): void => (bar ? move(() => zoomed(bar, 0.9)) : viewport.fit());

  function step(direction: Direction): void {
    const next = selected
      ? neighbour(rows, selected, direction)
      : (rows[0]?.find(({ kind }) => kind === 'block') ?? rows[0]?.[0]);
    if (!next) return;
    onSelect(next);
    viewport.reveal(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const middle = selected
      ? ((selected.startMs + selected.endMs) / 2 - range.startMs) / lengthOf(range)
      : 0.5;
    const zoom = (factor: number): void =>
      move((now) => zoomed(now, factor, middle >= 0 && middle <= 1 ? middle : 0.5));
    const pan = (share: number): void => move((now) => panned(now, share));
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => (event.shiftKey ? pan(-0.2) : step('previous')),
      ArrowRight: () => (event.shiftKey ? pan(0.2) : step('next')),
      ArrowUp: () => step('caller'),
      ArrowDown: () => step('callee'),
      '+': () => zoom(2),
      '=': () => zoom(2),
      '-': () => zoom(0.5),
      '0': viewport.fit,
      f: () => zoomTo(selected),
      Enter: () => selected && onOpen(selected),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    setPointed(undefined);
    action();
  }

  return (
    <div
      ref={ref}
      className="chart-bars"
      role="application"
      aria-label="Flame chart"
      aria-description="Arrows choose a bar, Enter goes to its source, plus and minus zoom."
      tabIndex={0}
      data-pointing={pointed !== undefined}
      onKeyDown={onKeyDown}
      onPointerDown={({ currentTarget, pointerId, clientX: x, clientY: y }) => {
        currentTarget.setPointerCapture(pointerId);
        press.current = { x, y, hasDragged: false };
      }}
      onPointerMove={onPointerMove}
      onPointerLeave={() => setPointed(undefined)}
      onWheel={() => setPointed(undefined)}
      onClick={(event) => {
        const bar = press.current.hasDragged ? undefined : barUnder(event);
        if (!bar) return;
        onSelect(bar);
        onOpen(bar);
      }}
      onDoubleClick={(event) => zoomTo(barUnder(event))}
    >
      <ChartCanvas range={range} paint={paint} />
      {pointed &&
        createPortal(
          <div
            className="chart-tooltip floating"
            role="tooltip"
            // It slides from right of the pointer to left of it, and so never leaves the window.
            style={{
              left: pointed.x,
              top: pointed.y,
              translate: `${(-100 * pointed.x) / innerWidth}% ${pointed.y < innerHeight - TOOLTIP_ROOM_PX ? '20px' : 'calc(-100% - 12px)'}`,
            }}
          >
            <code className="truncate">{pointed.bar.name}</code>
            <span className="muted">{describe(pointed.bar)}</span>
          </div>,
          document.body,
        )}
    </div>
  );
}
