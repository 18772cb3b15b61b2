import { formatDuration } from '../../shared/format';
import type { BlockStatus, TimedBlock } from '../../shared/profile';
import type { RunState } from '../runs/run-state';

export interface Span extends Omit<TimedBlock, 'status'> {
  status: BlockStatus | 'running';
}

/** The blocks that a run has reached by `now`; once it is over, all of them with final times. */
export function spansOf(run: RunState, now: number): Span[] {
  if (run.result) return run.result.outcome === 'error' ? [] : (run.result.profile?.blocks ?? []);
  const elapsedMs = now - (run.launchedAt ?? now);
  const reached = run.started?.blocks.slice(0, run.blockStartsMs.length) ?? [];
  return reached.map((block, index) => {
    const startMs = run.blockStartsMs[index] ?? 0;
    const endMs = run.blockStartsMs[index + 1];
    const durationMs = Math.max(0, (endMs ?? elapsedMs) - startMs);
    return { ...block, startMs, durationMs, status: endMs === undefined ? 'running' : 'ok' };
  });
}

/** The time of a block, or a word for one that never began. */
export function timeLabel({ status, durationMs }: Span): string {
  if (status === 'skipped') return 'skipped';
  return status === 'failed' && durationMs === 0 ? 'failed' : formatDuration(durationMs);
}
