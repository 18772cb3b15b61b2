import { TidepoolError } from '../../../shared/errors';
import {
  type Bisection,
  type Candidate,
  passed,
  ran,
  verdictOf,
  type VersionResult,
} from '../../../shared/matrix';
import { missingReleases } from './missing-releases';

type Attempt = (version: string) => Promise<VersionResult>;

/** An installed version costs no download, so all of those go first, each nearest the middle. */
function nextToTry(suspects: Candidate[]): Candidate | undefined {
  const distance = (candidate: Candidate): number =>
    Math.abs(suspects.indexOf(candidate) - (suspects.length - 1) / 2);
  return [...suspects].sort(
    (a, b) => Number(b.installed) - Number(a.installed) || distance(a) - distance(b),
  )[0];
}

async function tryEnd(version: string, attempt: Attempt): Promise<VersionResult> {
  const result = await attempt(version);
  if (!result.error) return result;
  throw TidepoolError.from(result.error);
}

/**
 * Finds the first version after `good` that fails or prints something else. `between` runs from the
 * good end to the bad one. Standard error is not compared, so a new warning is no change.
 */
export async function findChange(
  { good, between, bad }: { good: string; between: Candidate[]; bad: string },
  attempt: Attempt,
): Promise<Bisection> {
  let lastGood = await tryEnd(good, attempt);
  if (!passed(lastGood)) {
    throw new TidepoolError(
      'usage',
      `The script fails on ${good} (${verdictOf(lastGood)}), the good version.`,
      {
        detail: [lastGood.stderr.slice(0, 2000).trim(), ...lastGood.notes].join('\n').trim(),
        hint: 'Name a version on which it works. That may be the newer of the two.',
      },
    );
  }
  const expected = lastGood.digests.stdout;
  const isGood = (result: VersionResult): boolean =>
    passed(result) && result.digests.stdout === expected;
  let firstBad = await tryEnd(bad, attempt);
  if (isGood(firstBad)) {
    throw new TidepoolError(
      'usage',
      `The script works on ${bad} too, and prints the same as on ${good}.`,
      {
        hint: 'As the bad version, name one on which it fails or prints something else.',
      },
    );
  }

  const skipped = new Map<Candidate, string>();
  let suspects = between;
  for (;;) {
    const next = nextToTry(suspects.filter((suspect) => !skipped.has(suspect)));
    if (!next) break;
    const result = await attempt(next.version);
    const at = suspects.indexOf(next);
    if (!ran(result)) skipped.set(next, result.stderr);
    else if (isGood(result)) [lastGood, suspects] = [result, suspects.slice(at + 1)];
    else [firstBad, suspects] = [result, suspects.slice(0, at)];
  }

  const missing = missingReleases([
    lastGood.nuVersion,
    firstBad.nuVersion,
    ...suspects.map(({ version }) => version),
  ]);
  const caveats = suspects.map(
    (suspect) => `${suspect.version} could not be tried. ${skipped.get(suspect)}`,
  );
  if (missing.length > 0)
    caveats.push(
      `Releases in between were not on offer (${missing.join(', ')}), so the change may lie in one of those.`,
    );
  return { lastGood, firstBad, caveats };
}
