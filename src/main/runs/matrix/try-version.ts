import { Readable } from 'node:stream';
import { describeWish } from '../../../shared/access';
import { EXIT_CODES } from '../../../shared/exit-codes';
import { formatBytes } from '../../../shared/format';
import type { MatrixEvent, VersionResult } from '../../../shared/matrix';
import type { RunEvent, RunResult } from '../../../shared/run-events';
import type { RunRequest } from '../../../shared/run-request';
import { createDraft, type Draft } from '../../sandbox/drafts/draft';
import { startRun } from '../run';
import { KeptOutput, MAX_KEPT_BYTES } from './kept-output';

/** What is the same for every version. */
export interface Trial {
  request: RunRequest;
  /** The pipeline's input. */
  input?: Uint8Array;
  /** Each version works in a copy of its own, which is thrown away. */
  draftFolder?: string;
  relativeTo?: string;
  signal: AbortSignal;
  onEvent: (event: MatrixEvent) => void;
}

async function runOn(
  nuVersion: string,
  trial: Trial,
  onEvent: (event: RunEvent) => void,
): Promise<RunResult> {
  const { request, input, draftFolder, relativeTo, signal } = trial;
  let draft: Draft | undefined;
  try {
    if (draftFolder !== undefined) draft = await createDraft(draftFolder, { signal });
  } catch (error) {
    // The versions that have ended keep their results.
    if (signal.aborted) return { outcome: 'stopped', exitCode: EXIT_CODES.stopped, totalMs: 0 };
    throw error;
  }
  const run = startRun(
    { ...request, nuVersion },
    {
      ...(input && { input: true, stdin: Readable.from([input]) }),
      workingFolder: draft?.workingFolder,
      relativeTo,
    },
    onEvent,
  );
  const stop = (): void => run.stop();
  // A signal of its own, since Node warns of a leak once eleven runs listen to one.
  const own = AbortSignal.any([signal]);
  own.addEventListener('abort', stop);
  if (own.aborted) stop();
  const result = await run.result;
  own.removeEventListener('abort', stop);
  await draft?.discard();
  return result;
}

function endingOf(
  result: RunResult,
): Pick<VersionResult, 'exitCode' | 'durationMs' | 'error' | 'notes'> {
  if (result.outcome === 'error')
    return { exitCode: EXIT_CODES.error, durationMs: 0, error: result.error, notes: [] };
  const { exitCode, totalMs, limit, wishes = [] } = result;
  const notes = [...(limit ? [limit.message] : []), ...wishes.map(describeWish)];
  return { exitCode, durationMs: totalMs, notes };
}

/** Runs on exactly this version, downloading it if need be. That it cannot be had is a result too. */
export async function tryVersion(nuVersion: string, trial: Trial): Promise<VersionResult> {
  const [stdout, stderr] = [new KeptOutput(), new KeptOutput()];
  const result = await runOn(nuVersion, trial, (event) => {
    if (event.type === 'output') (event.stream === 'stderr' ? stderr : stdout).add(event.data);
    if (event.type === 'progress') trial.onEvent({ type: 'working', nuVersion, progress: event });
    if (event.type === 'started') trial.onEvent({ type: 'working', nuVersion });
    if (event.type === 'notice') trial.onEvent(event);
  });
  const ending = endingOf(result);
  const isCut = stdout.isCut || stderr.isCut;
  if (isCut)
    ending.notes.push(`Only the first ${formatBytes(MAX_KEPT_BYTES)} of each stream is kept.`);
  const tried: VersionResult = {
    nuVersion,
    outcome: result.outcome,
    stdout: stdout.text,
    stderr: ending.error?.message ?? stderr.text,
    isCut,
    digests: { stdout: stdout.digest(), stderr: stderr.digest() },
    ...ending,
  };
  trial.onEvent({ type: 'result', result: tried });
  return tried;
}
