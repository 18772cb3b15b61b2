import { describeWish } from '../../shared/access';
import type { FenceResult } from '../../shared/documents-ipc';
import { TidepoolError } from '../../shared/errors';
import { type Fence, isRunnable } from '../../shared/fences';
import { formatBytes } from '../../shared/format';
import type { FetchOptions } from '../../shared/progress';
import { type Captured, captureJob } from '../runs/capture';
import type { RunIo } from '../runs/io';
import type { Job } from '../runs/job';
import { OLDEST_PROFILABLE, traitsOf } from '../runs/nu-traits';
import { readFenceResults } from './fence-results';
import { asWritten, fenceBlamedIn, type Presentation, programFor } from './program';
import { withSamples } from './samples';

const MAX_OUTPUT_BYTES = 16_000_000;

/** What a document's fences run with. */
export interface Surroundings extends Presentation {
  job: Omit<Job, 'program'>;
  io?: Pick<RunIo, 'workingFolder' | 'relativeTo'>;
  /** End at the first fence that fails and is not meant to. */
  stopsAtFailure?: boolean;
}

function causeOf({ limit, wishes = [], isFlooded }: Captured): string {
  if (isFlooded) return `\nIt printed over ${formatBytes(MAX_OUTPUT_BYTES)}, and was stopped.`;
  return (limit ? [limit.message] : wishes.map(describeWish)).map((line) => `\n${line}`).join('');
}

function runOnce(fences: Fence[], around: Surroundings, options: FetchOptions): Promise<Captured> {
  const job = { ...around.job, program: programFor(fences, around) };
  const run = (io: RunIo): Promise<Captured> =>
    captureJob(job, { ...io, ...around.io, stderr: 'stdout' }, options, MAX_OUTPUT_BYTES);
  return around.samples ? withSamples(around.samples, run) : run({});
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
    const ended = await runOnce(fences, around, options);
    const [output, cause] = [ended.stdout, causeOf(ended)];
    const { whole, broken } = readFenceResults(output, Date.now());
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
