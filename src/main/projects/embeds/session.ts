import { TidepoolError } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { RunRequest } from '../../../shared/run-request';
import { type Ended, execute } from '../../runs/execute';
import type { RunIo } from '../../runs/io';
import type { Job } from '../../runs/job';
import type { Script } from './script';

const MAX_OUTPUT_BYTES = 32_000_000;
const MAX_ERROR_LENGTH = 8000;
/** See resources/nu/embed.nu. */
const REPORT = /\x1b\]7771;(\d+)\x07([^]*?)\x1b\]7771;\x07/g;

/** What the runs of one refresh share. */
export interface Session {
  script: Script;
  /** Planned for the script as it is written. */
  job: Job;
  io: RunIo;
  /** Of tables, in columns. */
  width: number;
  options: FetchOptions;
}

export type RunSettings = Omit<RunRequest, 'target' | 'project'>;

/** The user's code failed, as opposed to Tidepool. */
export class RunFailure extends TidepoolError {
  constructor(
    subject: string,
    readonly ended: Ended,
    stderr: string,
  ) {
    super(
      'bad-file',
      `${subject} failed with exit code ${ended.exitCode}, so nothing was changed.`,
      {
        detail: stderr.trimEnd().slice(-MAX_ERROR_LENGTH) || undefined,
      },
    );
  }
}

/** Runs a job, and returns what it reported, in order. */
export async function runForReports(
  { io, options }: Session,
  job: Job,
  subject: string,
  asWritten: (stderr: string) => string,
): Promise<{ id: number; text: string }[]> {
  const chunks: Record<string, Uint8Array[]> = { stdout: [], stderr: [] };
  const overflow = new AbortController();
  let bytes = 0;
  options.signal?.throwIfAborted();
  const ended = await execute(job, io, {
    signal: AbortSignal.any([overflow.signal, ...(options.signal ? [options.signal] : [])]),
    emit(event) {
      if (event.type === 'notice') options.onNotice?.(event.message);
      if (event.type !== 'output') return;
      bytes += event.data.length;
      if (bytes > MAX_OUTPUT_BYTES) overflow.abort();
      else chunks[event.stream]?.push(event.data);
    },
  });
  options.signal?.throwIfAborted();
  if (overflow.signal.aborted)
    throw new TidepoolError('bad-file', `${subject} printed over 32 MB, so nothing was changed.`);
  const text = (stream: string): string => Buffer.concat(chunks[stream] ?? []).toString();
  if (ended.exitCode !== 0) throw new RunFailure(subject, ended, asWritten(text('stderr')));
  return [...text('stdout').matchAll(REPORT)].map(([, id, text = '']) => ({
    id: Number(id),
    text,
  }));
}
