import { EXIT_CODES } from '../../shared/exit-codes';
import type { LimitKind, Limits } from '../../shared/limits';
import { type Watched, watchLimits } from './limits/watch';
import type { Child } from './process/child';

export interface Exit {
  outcome: 'exited' | 'stopped' | 'timed-out';
  exitCode: number;
  /** The limit for which Tidepool ended it. */
  limit?: LimitKind;
}

/** Waits for a process, and ends it when it is stopped or goes over a limit. */
export async function supervise(
  child: Child,
  watched: Omit<Watched, 'pid'>,
  limits: Limits,
  signal?: AbortSignal,
): Promise<Exit> {
  let cause: LimitKind | 'stop' | undefined;
  const end = (reason: LimitKind | 'stop'): void => {
    cause ??= reason;
    child.kill();
  };
  const stop = (): void => end('stop');
  const stopWatching = watchLimits({ ...watched, pid: child.pid }, limits, end);
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    const exitCode = await child.exitCode;
    if (cause === 'stop') return { outcome: 'stopped', exitCode: EXIT_CODES.stopped };
    if (cause === 'time')
      return { outcome: 'timed-out', exitCode: EXIT_CODES['timed-out'], limit: cause };
    return { outcome: 'exited', exitCode, limit: cause };
  } finally {
    stopWatching();
    signal?.removeEventListener('abort', stop);
  }
}
