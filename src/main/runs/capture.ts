import { DEFAULT_LIMITS } from '../../shared/limits';
import { type Ended, execute } from './execute';
import type { RunIo } from './io';
import { grantsFor, type Job } from './job';

const MAX_CAPTURED_BYTES = 32_000_000;

interface CapturedJob extends Omit<Job, 'grants' | 'limits'> {
  timeoutMs: number;
  /** Paths that the user has let its project read. */
  readable?: string[];
}

export interface Captured extends Ended {
  stdout: string;
  stderr: string;
}

/** Runs a job for Tidepool's own use, with no grants but to read, and collects its output. One that writes without end is stopped. */
export async function capture(
  { timeoutMs, readable, ...job }: CapturedJob,
  signal?: AbortSignal,
  io: Pick<RunIo, 'workingFolder'> = {},
): Promise<Captured> {
  const chunks: Record<string, Uint8Array[]> = { stdout: [], stderr: [] };
  const overflow = new AbortController();
  let bytes = 0;
  const ended = await execute(
    {
      ...job,
      grants: grantsFor({ project: job.project, grants: { read: readable } }),
      limits: { ...DEFAULT_LIMITS, timeoutMs },
    },
    io,
    {
      signal: signal ? AbortSignal.any([signal, overflow.signal]) : overflow.signal,
      emit(event) {
        if (event.type !== 'output') return;
        bytes += event.data.length;
        if (bytes > MAX_CAPTURED_BYTES) overflow.abort();
        else chunks[event.stream]?.push(event.data);
      },
    },
  );
  signal?.throwIfAborted();
  const text = (stream: string): string => Buffer.concat(chunks[stream] ?? []).toString();
  return { ...ended, stdout: text('stdout'), stderr: text('stderr') };
}
