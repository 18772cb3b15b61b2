import { useEffect, useState } from 'react';
import { isActive, type RunState } from '../runs/run-state';
import { type Span, spansOf } from './spans';

const TICK_MS = 80;
const SLOWEST_TICK_MS = 500;

/** A run's spans, with the running block growing as time passes. */
export function useSpans(run: RunState | undefined): Span[] {
  const [now, setNow] = useState(() => performance.now());
  const live = isActive(run);
  useEffect(() => {
    if (!live) return;
    const since = performance.now();
    let timer = setTimeout(function tick() {
      setNow(performance.now());
      // The longer a run, the less a bar moves, and drawing takes time from the run.
      const waitMs = Math.min(SLOWEST_TICK_MS, TICK_MS + (performance.now() - since) / 10);
      timer = setTimeout(tick, waitMs);
    }, TICK_MS);
    return () => clearTimeout(timer);
  }, [live]);
  return run ? spansOf(run, now) : [];
}
