import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { formatDuration } from '../../shared/format';
import { selectBlock } from '../runs/store';
import { axisTicks } from './axis';
import { SpanRow } from './SpanRow';
import type { Span } from './spans';

// As in timeline.css.
const ROW_PX = 24;
const AXIS_PX = 20;

interface Props {
  tabId: string;
  spans: Span[];
  totalMs: number;
  selected?: number;
}

export function Waterfall({ tabId, spans, totalMs, selected }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const percent = (ms: number): string => `${totalMs > 0 ? (100 * ms) / totalMs : 0}%`;
  const startUpMs = spans[0]?.startMs ?? 0;
  const headPx = AXIS_PX + (startUpMs > 0 ? ROW_PX : 0);
  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler is not in use.
  const rows = useVirtualizer({
    count: spans.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    scrollMargin: headPx,
    scrollPaddingStart: AXIS_PX,
    overscan: 8,
  });
  const shown = rows.getVirtualItems();

  // Follow the block that is running or that ended the run, until the user chooses one.
  const followed = selected ?? spans.findIndex(({ status }) => !['ok', 'skipped'].includes(status));
  useEffect(() => {
    if (followed >= 0) rows.scrollToIndex(followed);
  }, [rows, followed]);

  function onKeyDown(event: KeyboardEvent): void {
    const from = selected ?? -1;
    const last = spans.length - 1;
    const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    selectBlock(tabId, Math.min(last, Math.max(0, to)));
  }

  return (
    <div ref={scroller} className="waterfall">
      <div className="waterfall-row waterfall-axis" aria-hidden>
        <div className="waterfall-track">
          {axisTicks(totalMs).map(({ ms, label }) => (
            <span key={ms} style={{ left: percent(ms) }}>
              {label}
            </span>
          ))}
        </div>
      </div>
      {startUpMs > 0 && (
        <div className="waterfall-row" data-status="start-up">
          <span className="waterfall-label muted">Nushell starts and parses</span>
          <span className="waterfall-time">{formatDuration(startUpMs)}</span>
          <div className="waterfall-track">
            <div className="waterfall-bar" style={{ width: percent(startUpMs) }} />
          </div>
        </div>
      )}
      <div
        style={{ height: rows.getTotalSize(), paddingTop: (shown[0]?.index ?? 0) * ROW_PX }}
        role="listbox"
        aria-label="Blocks"
        aria-activedescendant={selected === undefined ? undefined : `block-${selected}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {shown.map(({ index }) => (
          <SpanRow
            key={index}
            id={`block-${index}`}
            span={spans[index] as Span}
            selected={index === selected}
            percent={percent}
            onSelect={() => selectBlock(tabId, index)}
          />
        ))}
      </div>
    </div>
  );
}
