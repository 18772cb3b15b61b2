import type { CallSpan } from '../../shared/deep-profile';
import type { Phase, Profile, UsageSample } from '../../shared/profile';
import type { Span } from '../timeline/spans';
import type { TimeRange } from './time-range';

interface Placed {
  name: string;
  row: number;
  startMs: number;
  endMs: number;
}

export type Bar = Placed &
  (
    | { kind: 'phase' }
    | { kind: 'block'; index: number; span: Span }
    | { kind: 'call'; call: CallSpan }
  );

/** Phases and blocks share the first row. In each row, bars are in order and do not overlap. */
export type Rows = Bar[][];

export interface Chart {
  rows: Rows;
  bounds: TimeRange;
  samples: UsageSample[];
}

function phaseBars(phases: Phase[]): Bar[] {
  // The clock starts at the launch of `nu`, so what comes before it has negative times.
  let atMs = -phases
    .filter(({ name }) => name === 'resolve' || name === 'download')
    .reduce((sum, { durationMs }) => sum + durationMs, 0);
  return phases
    .filter(({ durationMs }) => durationMs > 0)
    .map(({ name, durationMs }) => ({
      kind: 'phase',
      name,
      row: 0,
      startMs: atMs,
      endMs: (atMs += durationMs),
    }));
}

/** `profile` is missing while the run goes on. */
export function buildChart(spans: Span[], profile?: Profile): Chart {
  const top = phaseBars(profile?.phases ?? []);
  for (const [index, span] of spans.entries()) {
    if (span.status === 'skipped') continue;
    const { label: name, startMs, durationMs } = span;
    top.push({ kind: 'block', name, row: 0, startMs, endMs: startMs + durationMs, index, span });
  }
  const rows = [top];
  for (const call of profile?.deep?.spans ?? []) {
    const { name, startMs, durationMs } = call;
    // A call is never more than one level below the deepest so far, whatever a saved file says.
    const row = Math.min(call.depth + 1, rows.length);
    (rows[row] ??= []).push({
      kind: 'call',
      name,
      row,
      startMs,
      endMs: startMs + durationMs,
      call,
    });
  }
  for (const row of rows) row.sort((a, b) => a.startMs - b.startMs);
  const startMs = Math.min(0, top[0]?.startMs ?? 0);
  const endMs = Math.max(1, profile?.totalMs ?? 0, top.at(-1)?.endMs ?? 0);
  return { rows, bounds: { startMs, endMs }, samples: profile?.samples ?? [] };
}

/** The index of the first bar that ends after `ms`, or the row's length. */
export function firstEndingAfter(row: Bar[], ms: number, from = 0): number {
  let [low, high] = [from, row.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((row[middle] as Bar).endMs > ms) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The bar at a time, or else one within `slackMs` of it, so that a hairline can be pointed at. */
export function barAt(row: Bar[] = [], ms: number, slackMs = 0): Bar | undefined {
  const exact = row[firstEndingAfter(row, ms)];
  if (exact && exact.startMs <= ms) return exact;
  const near = row[firstEndingAfter(row, ms - slackMs)];
  return near && near.startMs <= ms + slackMs ? near : undefined;
}

export type Direction = 'previous' | 'next' | 'caller' | 'callee';

export function neighbour(rows: Rows, bar: Bar, direction: Direction): Bar | undefined {
  if (direction === 'caller') return barAt(rows[bar.row - 1], (bar.startMs + bar.endMs) / 2);
  if (direction === 'callee') {
    return rows[bar.row + 1]?.find(({ startMs, endMs }) => {
      const middleMs = (startMs + endMs) / 2;
      return middleMs >= bar.startMs && middleMs <= bar.endMs;
    });
  }
  const row = rows[bar.row] ?? [];
  const index = row.findIndex((each) => isSameBar(each, bar));
  return row[index + (direction === 'next' ? 1 : -1)];
}

/** The bars of a live run are made anew as it goes on. */
function isSameBar(a: Bar, b: Bar): boolean {
  return a === b || (a.kind === 'block' && b.kind === 'block' && a.index === b.index);
}

/** A query in double quotes matches only a whole name. */
export function searchRows(rows: Rows, query: string): Rows {
  const wanted = query.toLowerCase();
  const whole = /^"(.+)"$/.exec(wanted)?.[1];
  const matches = (name: string): boolean => (whole ? name === whole : name.includes(wanted));
  return rows.map((row) => row.filter(({ name }) => matches(name.toLowerCase())));
}
