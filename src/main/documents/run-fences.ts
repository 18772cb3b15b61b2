import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeWish } from '../../shared/access';
import type { FenceResult } from '../../shared/documents-ipc';
import { TidepoolError } from '../../shared/errors';
import { type Fence, isRunnable } from '../../shared/fences';
import type { FetchOptions } from '../../shared/progress';
import { type Ended, execute } from '../runs/execute';
import type { RunIo } from '../runs/io';
import type { Job } from '../runs/job';
import { OLDEST_PROFILABLE, traitsOf } from '../runs/nu-traits';
import { createScratch, removeScratch } from '../store/scratch';
import { asWritten, fenceBlamedIn, type Presentation, programFor } from './program';
import { readReports } from './read-reports';

const MAX_OUTPUT_BYTES = 16_000_000;

/** What a document's fences run with. */
export interface Surroundings extends Presentation {
  job: Omit<Job, 'program'>;
  io?: Pick<RunIo, 'workingFolder' | 'relativeTo'>;
  /** End at the first fence that fails and is not meant to. */
  stopsAtFailure?: boolean;
}

export function writeSamples(samples: Map<string, Buffer>, folder: string): void {
  for (const [name, content] of samples) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

function causeOf({ limit, wishes = [] }: Ended, isFlooded: boolean): string {
  if (isFlooded) return '\nIt printed over 16 MB, and was stopped.';
  return (limit ? [limit.message] : wishes.map(describeWish)).map((line) => `\n${line}`).join('');
}

async function runOnce(
  fences: Fence[],
  around: Surroundings,
  { signal }: FetchOptions,
): Promise<{ output: string; ended: Ended; cause: string }> {
  const chunks: Uint8Array[] = [];
  const flood = new AbortController();
  let bytes = 0;
  const folder = around.samples && createScratch();
  try {
    if (folder && around.samples) writeSamples(around.samples, folder);
    signal?.throwIfAborted();
    const ended = await execute(
      { ...around.job, program: programFor(fences, around) },
      { ...(folder && { workingFolder: { path: folder } }), ...around.io, stderr: 'stdout' },
      {
        signal: AbortSignal.any([flood.signal, ...(signal ? [signal] : [])]),
        emit(event) {
          if (event.type !== 'output') return;
          if ((bytes += event.data.length) > MAX_OUTPUT_BYTES) flood.abort();
          else chunks.push(event.data);
        },
      },
    );
    signal?.throwIfAborted();
    return {
      output: Buffer.concat(chunks).toString(),
      ended,
      cause: causeOf(ended, flood.signal.aborted),
    };
  } finally {
    if (folder) removeScratch(folder);
  }
}

export const isMeantToFail = ({ options }: Fence): boolean => options.includes('try');

/** An error ends a Nushell, so the fences then run again from the start without the one at fault. */
async function runTogether(
  all: Fence[],
  around: Surroundings,
  options: FetchOptions,
): Promise<FenceResult[]> {
  const failures: FenceResult[] = [];
  for (let fences = all; fences.length > 0;) {
    const { output, ended, cause } = await runOnce(fences, around, options);
    const { whole, broken } = readReports(output, Date.now());
    if (whole.length === fences.length) return [...failures, ...whole];
    const line = broken?.line ?? fenceBlamedIn(output);
    const culprit = fences.find((fence) => fence.line === line);
    // No fence is to blame, so each would meet the same error.
    if (!culprit)
      return [
        ...failures,
        ...fences.map(({ line }) => ({ line, hasFailed: true, outputs: [output + cause] })),
      ];
    const { outputs = [output] } = broken ?? {};
    const hasFailed = ended.exitCode !== 0;
    failures.push({
      ...broken,
      line,
      hasFailed,
      outputs: outputs.with(-1, outputs.at(-1) + cause),
    });
    const isLast = broken && culprit === fences.at(-1);
    if (isLast || (around.stopsAtFailure && hasFailed && !isMeantToFail(culprit)))
      return [...failures, ...whole];
    fences = fences.filter((fence) => fence !== culprit);
  }
  return failures;
}

/** Runs fences in order, in one Nushell, so that each sees what those before it defined. */
export async function runFences(
  fences: Fence[],
  around: Surroundings,
  options: FetchOptions,
): Promise<FenceResult[]> {
  if (!traitsOf(around.job.shell.version).isProfilable)
    throw new TidepoolError('bad-version', `A page needs Nushell ${OLDEST_PROFILABLE} or later.`);
  const runnable = fences.filter(isRunnable);
  const alone = runnable.filter(({ options }) => options.includes('new-instance'));
  const results: FenceResult[] = [];
  for (const group of [
    runnable.filter((fence) => !alone.includes(fence)),
    ...alone.map((fence) => [fence]),
  ])
    results.push(...(await runTogether(group, around, options)));
  return results
    .map((result) => ({
      ...result,
      outputs: result.outputs.map((text) => asWritten(text, around.name)),
    }))
    .sort((a, b) => a.line - b.line);
}
