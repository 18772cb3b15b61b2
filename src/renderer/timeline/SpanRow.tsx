import { CircleStop, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Spinner } from '../ui/Spinner';
import { type Span, timeLabel } from './spans';

interface Props {
  id: string;
  span: Span;
  selected: boolean;
  /** A time as a share of the track's width. */
  percent: (ms: number) => string;
  onSelect: () => void;
}

const MARKS: Partial<Record<Span['status'], ReactNode>> = {
  running: <Spinner />,
  failed: <CircleX aria-label="failed" />,
  stopped: <CircleStop aria-label="stopped" />,
};

export function SpanRow({ id, span, selected, percent, onSelect }: Props): ReactNode {
  const { label, startLine, endLine, startMs, durationMs, status } = span;
  return (
    <div
      id={id}
      className="waterfall-row"
      role="option"
      aria-selected={selected}
      data-status={status}
      title={`${label}\n${timeLabel(span)}, ${Math.round(parseFloat(percent(durationMs)))}% of the run`}
      onClick={onSelect}
    >
      <span className="waterfall-lines">
        {startLine === endLine ? startLine : `${startLine}–${endLine}`}
      </span>
      <code className="waterfall-label truncate">{label}</code>
      <span className="waterfall-time">
        {MARKS[status]}
        {timeLabel(span)}
      </span>
      <div className="waterfall-track">
        {status !== 'skipped' && (
          <div
            className="waterfall-bar"
            style={{ left: percent(startMs), width: percent(durationMs) }}
          />
        )}
      </div>
    </div>
  );
}
