export interface TimeRange {
  startMs: number;
  endMs: number;
}

const MIN_LENGTH_MS = 0.001;

export const lengthOf = ({ startMs, endMs }: TimeRange): number => endMs - startMs;

/** Moves `range` into `bounds`, and shortens it only if it must. */
export function confine(range: TimeRange, bounds: TimeRange): TimeRange {
  const length = Math.min(lengthOf(bounds), Math.max(MIN_LENGTH_MS, lengthOf(range)));
  const startMs = Math.max(bounds.startMs, Math.min(range.startMs, bounds.endMs - length));
  return { startMs, endMs: startMs + length };
}

/** Magnifies by `factor`. The time at `anchor`, from 0 at the left to 1 at the right, stays in its place. */
export function zoomed(range: TimeRange, factor: number, anchor = 0.5): TimeRange {
  const length = Math.max(MIN_LENGTH_MS, lengthOf(range) / factor);
  const startMs = range.startMs + anchor * (lengthOf(range) - length);
  return { startMs, endMs: startMs + length };
}

/** Moves by a share of its own length. */
export function panned(range: TimeRange, share: number): TimeRange {
  const byMs = share * lengthOf(range);
  return { startMs: range.startMs + byMs, endMs: range.endMs + byMs };
}

export function centredOn(range: TimeRange, ms: number): TimeRange {
  return { startMs: ms - lengthOf(range) / 2, endMs: ms + lengthOf(range) / 2 };
}

/** `range`, moved and magnified no more than it takes to make out `target`. */
export function revealing(range: TimeRange, target: TimeRange): TimeRange {
  const middleMs = (target.startMs + target.endMs) / 2;
  if (lengthOf(target) > 0 && lengthOf(target) < lengthOf(range) / 300) {
    return centredOn(zoomed(target, 1 / 20), middleMs);
  }
  const inView = target.endMs > range.startMs && target.startMs < range.endMs;
  return inView ? range : centredOn(range, middleMs);
}

/** A run without what would leave its script no room: a long download before, or a long wait after. */
export function scriptPart({ startMs, endMs }: TimeRange, scriptEndMs = endMs): TimeRange {
  const shownEndMs = scriptEndMs > 0 ? Math.min(endMs, scriptEndMs * 1.1) : endMs;
  return { startMs: -startMs > endMs ? 0 : startMs, endMs: shownEndMs };
}
