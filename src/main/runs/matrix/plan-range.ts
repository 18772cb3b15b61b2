import { TidepoolError } from '../../../shared/errors';
import { counted } from '../../../shared/format-count';
import type { Candidate, RangePlan } from '../../../shared/matrix';
import type { FetchOptions } from '../../../shared/progress';
import { listShells } from '../../shells/catalog';
import { officialShell, officialShells } from '../../shells/installed';
import { compareVersions, parseRequirement } from '../../shells/requirement';
import { needsOf } from '../script-needs';

function toCandidates(versions: string[]): Candidate[] {
  return [...new Set(versions)]
    .sort(compareVersions)
    .map((version) => ({ version, installed: officialShell(version) !== undefined }));
}

/** The official releases that a range matches, installed or on offer. */
export async function versionsIn(range: string, options: FetchOptions): Promise<RangePlan> {
  const requirement = parseRequirement(range);
  const { text } = requirement;
  // A version that is named is tried even if no source lists it, so that its row says why not.
  const named = text.split('||').map((alternative) => parseRequirement(alternative).exact);
  const { entries, warnings } = named.every(Boolean)
    ? { entries: [], warnings: [] }
    : await listShells(options);
  const listed = entries.filter(
    ({ state, version }) => state !== 'custom' && requirement.matches(version),
  );
  const isOffline = options.freshness === 'offline';
  const usable = listed.filter(({ state }) => !isOffline || state !== 'available');
  const candidates = toCandidates([
    ...named.filter((version) => version !== undefined),
    ...usable.map(({ version }) => version),
  ]);
  if (candidates.length === 0) {
    const which = isOffline ? 'installed Nushell' : 'Nushell on offer';
    throw new TidepoolError('bad-version', `No ${which} matches ${text}.`, {
      detail: warnings.join('\n') || undefined,
      hint: 'Try a wider range, such as ">=0.100".',
    });
  }
  const leftOut = listed.length - usable.length;
  const offline =
    leftOut > 0 ? [`Left out ${counted(leftOut, 'version')} that would need a download.`] : [];
  return { range: text, candidates, warnings: [...warnings, ...offline] };
}

/** The range that was given, else the one in the script's header, else what is installed. */
export async function planRange(
  script: string,
  given: string | undefined,
  options: FetchOptions,
): Promise<RangePlan> {
  const range = given ?? (await needsOf(script)).nuVersion;
  if (range !== undefined) return versionsIn(range, options);
  const candidates = toCandidates(officialShells().map(({ version }) => version));
  if (candidates.length > 0) return { candidates, warnings: [] };
  throw new TidepoolError('bad-version', 'No Nushell is installed.', {
    hint: 'Give a range, such as ">=0.107".',
  });
}
