import { useEffect, useState } from 'react';
import { isActive, type RunState } from '../runs/run-state';
import { type Span, spansOf } from './spans';

const TICK_MS = 80;

/** A run's spans, with the running block growing as time passes. */
export function useSpans(run: RunState | undefined): Span[] {
  const [now, setNow] = useState(() => performance.now());
  const live = isActive(run);
  useEffect(() => {
    if (!live) return;
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, [live]);
  return run ? spansOf(run, now) : [];
}
