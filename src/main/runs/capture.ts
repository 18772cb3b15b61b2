import { DEFAULT_LIMITS } from '../../shared/limits';
import type { FetchOptions } from '../../shared/progress';
import { type Ended, execute } from './execute';
import type { RunIo } from './io';
import { grantsFor, type Job } from './job';

export const MAX_CAPTURED_BYTES = 32_000_000;

interface CapturedJob extends Omit<Job, 'grants' | 'limits'> {
  timeoutMs: number;
  /** Paths that the user has let its project read. */
  readable?: string[];
}

export interface Captured extends Ended {
  stdout: string;
  stderr: string;
  /** It was stopped for printing more than can be kept. */
  isFlooded: boolean;
}

/** Runs a job, and collects its output. One that writes without end is stopped. */
export async function captureJob(
  job: Job,
  io: RunIo,
  { signal, onNotice }: FetchOptions,
  maxBytes = MAX_CAPTURED_BYTES,
): Promise<Captured> {
  const chunks: Record<string, Uint8Array[]> = { stdout: [], stderr: [] };
  const flood = new AbortController();
  let bytes = 0;
  signal?.throwIfAborted();
  const ended = await execute(job, io, {
    signal: signal ? AbortSignal.any([signal, flood.signal]) : flood.signal,
    emit(event) {
      if (event.type === 'notice') onNotice?.(event.message);
      if (event.type !== 'output') return;
      bytes += event.data.length;
      if (bytes > maxBytes) flood.abort();
      else chunks[event.stream]?.push(event.data);
    },
  });
  signal?.throwIfAborted();
  const text = (stream: string): string => Buffer.concat(chunks[stream] ?? []).toString();
  return {
    ...ended,
    stdout: text('stdout'),
    stderr: text('stderr'),
    isFlooded: flood.signal.aborted,
  };
}

/** For a job of Tidepool's own, which has no grants but to read. */
export function capture(
  { timeoutMs, readable, ...job }: CapturedJob,
  signal?: AbortSignal,
  io: Pick<RunIo, 'workingFolder'> = {},
): Promise<Captured> {
  const grants = grantsFor({ project: job.project, grants: { read: readable } });
  return captureJob({ ...job, grants, limits: { ...DEFAULT_LIMITS, timeoutMs } }, io, { signal });
}
