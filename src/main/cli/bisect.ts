import { TidepoolError } from '../../shared/errors';
import { describeBisection, verdictOf, type VersionResult } from '../../shared/matrix';
import { bisect } from '../runs/matrix/bisect';
import type { MatrixOptions } from './matrix';
import { resultJson, trialOf } from './matrix-trial';
import { printAside, printJson, printNotice, printResult } from './messages';

export interface BisectOptions extends MatrixOptions {
  good: string;
  bad: string;
}

export async function bisectCommand(
  file: string,
  args: string[],
  options: BisectOptions,
): Promise<void> {
  if (options.nuVersion !== undefined)
    throw new TidepoolError(
      'usage',
      'bisect takes its versions from --good and --bad, not --nu-version.',
    );
  const tried: VersionResult[] = [];
  const trial = await trialOf(file, args, options, (result) => {
    tried.push(result);
    const differs = result.exitCode === 0 && result.digests.stdout !== tried[0]?.digests.stdout;
    printAside(`${result.nuVersion}: ${differs ? 'other output' : verdictOf(result)}`);
  });
  const bisection = await bisect(options, trial);
  const { lastGood, firstBad, caveats } = bisection;
  [describeBisection(bisection), ...caveats].forEach(printNotice);
  if (!options.json) return printResult(firstBad.nuVersion);
  printJson({
    firstBad: firstBad.nuVersion,
    lastGood: lastGood.nuVersion,
    caveats,
    results: tried.map(resultJson),
  });
}
