import { TidepoolError } from '../../../shared/errors';
import type { RangePlan } from '../../../shared/matrix';
import type { FetchOptions } from '../../../shared/progress';
import { readManifest } from '../../modules/manifests/read';
import { planRange } from '../../runs/matrix/plan-range';
import { compareVersions } from '../../shells/requirement';

const OLDEST_FOR_TESTS = '0.91';

/** The range that was given, else the manifest's, else what is installed. */
export async function planTestRange(
  root: string,
  given: string | undefined,
  options: FetchOptions,
): Promise<RangePlan> {
  const plan = await planRange('', given ?? readManifest(root, '').nuVersion, options);
  const candidates = plan.candidates.filter(({ version }) => runsTests(version));
  if (candidates.length === 0) throw tooOld();
  const leftOut = candidates.length < plan.candidates.length;
  const warnings = leftOut ? [`Versions before ${OLDEST_FOR_TESTS} are left out.`] : [];
  return { ...plan, candidates, warnings: [...plan.warnings, ...warnings] };
}

export const runsTests = (version: string): boolean =>
  compareVersions(version, `${OLDEST_FOR_TESTS}.0`) >= 0;

export const tooOld = (): TidepoolError =>
  new TidepoolError('bad-version', `Tests need Nushell ${OLDEST_FOR_TESTS} or later.`, {
    hint: 'Choose a newer version.',
  });
