import { TidepoolError } from '../../../shared/errors';
import type { Bisection } from '../../../shared/matrix';
import type { FetchOptions } from '../../../shared/progress';
import { compareVersions } from '../../shells/requirement';
import { findChange } from './find-change';
import { versionsIn } from './plan-range';
import { type Trial, tryVersion } from './try-version';

/** An end such as `0.109` stands for the highest version that it matches. */
async function versionOf(end: string, options: FetchOptions): Promise<string> {
  return (await versionsIn(end, options)).candidates.at(-1)?.version ?? end;
}

/** The good end may be the older or the newer. */
export async function bisect(
  ends: { good: string; bad: string },
  trial: Trial,
): Promise<Bisection> {
  const { signal, request, onEvent } = trial;
  const options = { signal, freshness: request.freshness };
  const [good, bad] = [await versionOf(ends.good, options), await versionOf(ends.bad, options)];
  if (good === bad) {
    throw new TidepoolError('usage', `The good and the bad version are both ${good}.`, {
      hint: 'Name one on which the script works, and one on which it does not.',
    });
  }
  const [older, newer] = [good, bad].sort(compareVersions);
  const { candidates, warnings } = await versionsIn(
    `${older} || >${older},<${newer} || ${newer}`,
    options,
  );
  for (const message of warnings) onEvent({ type: 'notice', message });
  onEvent({ type: 'planned', versions: candidates.map(({ version }) => version) });
  const between = candidates.slice(1, -1);
  if (good === newer) between.reverse();
  return findChange({ good, between, bad }, async (version) => {
    const result = await tryVersion(version, trial);
    signal.throwIfAborted();
    return result;
  });
}
