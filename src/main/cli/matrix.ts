import { EXIT_CODES } from '../../shared/exit-codes';
import { counted } from '../../shared/format-count';
import { passed, type RangePlan, workingRange } from '../../shared/matrix';
import { planRange } from '../runs/matrix/plan-range';
import { runMatrix } from '../runs/matrix/run-matrix';
import { printMatrix } from './matrix-report';
import { resultJson, trialOf } from './matrix-trial';
import { printError, printJson, printNotice } from './messages';
import type { RunOptions } from './options';

export interface MatrixOptions extends RunOptions {
  json?: boolean;
}

function announce({ range, candidates, warnings }: RangePlan): void {
  warnings.forEach(printNotice);
  const downloads = candidates.filter(({ installed }) => !installed).length;
  if (downloads > 0)
    printNotice(
      `${range} is ${counted(candidates.length, 'version')}, and needs ${counted(downloads, 'download')}.`,
    );
  if (range === undefined && candidates.length === 1)
    printNotice('Only one version is installed. To try others, pass --nu-version ">=0.107".');
}

export async function matrixCommand(
  file: string,
  args: string[],
  options: MatrixOptions,
): Promise<void> {
  const trial = await trialOf(file, args, options);
  const {
    request: { target, freshness },
    signal,
  } = trial;
  const script = (target.kind === 'script' && target.text) || '';
  const plan = await planRange(script, options.nuVersion, { freshness, signal });
  announce(plan);
  const results = await runMatrix(plan.candidates, trial);
  const range = signal.aborted ? undefined : workingRange(results);
  const noneRan = results.every(({ error }) => error);

  if (options.json) printJson({ results: results.map(resultJson), workingRange: range ?? null });
  else if (!noneRan) printMatrix(results);
  if (noneRan) {
    const errors = new Map(results.flatMap(({ error }) => (error ? [[error.message, error]] : [])));
    errors.forEach(printError);
  }
  if (range && !options.json && results.length > 1)
    printNotice(`For the script's header: nu-version: "${range}"`);

  if (signal.aborted) process.exitCode = EXIT_CODES.stopped;
  else if (noneRan) process.exitCode = EXIT_CODES.error;
  else process.exitCode = results.every(passed) ? 0 : 1;
}
