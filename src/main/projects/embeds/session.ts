import { TidepoolError } from '../../../shared/errors';
import { formatBytes } from '../../../shared/format';
import type { FetchOptions } from '../../../shared/progress';
import type { RunRequest } from '../../../shared/run-request';
import { type Captured, captureJob, MAX_CAPTURED_BYTES } from '../../runs/capture';
import type { RunIo } from '../../runs/io';
import type { Job } from '../../runs/job';
import type { Script } from './script';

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
    readonly ended: Captured,
  ) {
    super(
      'bad-file',
      `${subject} failed with exit code ${ended.exitCode}, so nothing was changed.`,
      {
        detail: ended.stderr.trimEnd().slice(-MAX_ERROR_LENGTH) || undefined,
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
  const ended = await captureJob(job, io, options);
  if (ended.isFlooded)
    throw new TidepoolError(
      'bad-file',
      `${subject} printed over ${formatBytes(MAX_CAPTURED_BYTES)}, so nothing was changed.`,
    );
  if (ended.exitCode !== 0)
    throw new RunFailure(subject, { ...ended, stderr: asWritten(ended.stderr) });
  return [...ended.stdout.matchAll(REPORT)].map(([, id, text = '']) => ({
    id: Number(id),
    text,
  }));
}
