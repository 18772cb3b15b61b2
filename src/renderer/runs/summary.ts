import { formatDuration, shortCommit } from '../../shared/format';
import type { LoadedModule } from '../../shared/run-events';
import { profileOf, type RunState } from './run-state';

interface Summary {
  text: string;
  tone?: 'success' | 'warning' | 'danger';
}

export function summariseRun({
  result,
  started,
  progress,
}: Pick<RunState, 'result' | 'started' | 'progress'>): Summary {
  if (!result) return { text: started ? 'running' : (progress?.message ?? 'starting') };
  if (result.outcome === 'error') {
    return result.error.code === 'cancelled'
      ? { text: 'stopped', tone: 'warning' }
      : { text: 'could not run', tone: 'danger' };
  }
  const time = formatDuration(result.totalMs);
  if (result.outcome === 'stopped') return { text: `stopped · ${time}`, tone: 'warning' };
  if (result.outcome === 'timed-out') return { text: `timed out · ${time}`, tone: 'danger' };
  const tone = result.exitCode === 0 ? 'success' : 'danger';
  return { text: `exit ${result.exitCode} · ${time}`, tone };
}

/** What sets a run's times apart from those of a plain run of the whole script. */
export function runLabels(run: RunState): string[] {
  const { target, deep, capture } = run.request ?? {};
  const slowedBy = profileOf(run)?.slowedBy;
  const excerpt = target?.kind === 'script' ? target.excerpt : undefined;
  return [
    excerpt && (excerpt.kind === 'selection' ? 'selection only' : `up to line ${excerpt.line}`),
    (deep || slowedBy === 'deep') && 'slowed by deep profiling',
    // A module's command always captures, so there is no other run of it to tell this one from.
    (capture || slowedBy === 'capture') && target?.kind !== 'command' && 'slowed by capture',
  ].filter((label) => typeof label === 'string');
}

export function describeModule({ name, tag, commit }: LoadedModule): string {
  return [name, tag, commit && `(${shortCommit(commit)})`].filter(Boolean).join(' ');
}
