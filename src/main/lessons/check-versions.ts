import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import { planRange } from '../runs/matrix/plan-range';
import { parseRequirement } from '../shells/requirement';
import { resolveShell } from '../shells/resolve';

export interface VersionChoice {
  /** Wins over a lesson's. */
  nuVersion?: string;
  allVersions?: boolean;
}

/** The versions to check a lesson on, given its own requirement. Undefined stands for its own choice. */
type VersionsFor = (own: string | undefined) => Promise<(string | undefined)[]>;

/** Throws at once for a fault in `choice`, which is not a lesson's. */
export async function planVersions(
  { nuVersion, allVersions }: VersionChoice,
  options: FetchOptions,
): Promise<VersionsFor> {
  if (!allVersions) {
    if (nuVersion) await resolveShell(nuVersion, options);
    return () => Promise.resolve([nuVersion]);
  }
  const ranges = new Map<string | undefined, string[]>();
  async function versionsIn(range?: string): Promise<string[]> {
    const known = ranges.get(range);
    if (known) return known;
    const { candidates, warnings } = await planRange('', range, options);
    for (const warning of warnings) options.onNotice?.(warning);
    const versions = candidates.map(({ version }) => version);
    ranges.set(range, versions);
    return versions;
  }
  if (nuVersion) await versionsIn(nuVersion);
  return async (own) => {
    const claimed = (await versionsIn(nuVersion ?? own)).filter(
      (version) => own === undefined || parseRequirement(own).matches(version),
    );
    if (claimed.length > 0) return claimed;
    throw new TidepoolError(
      'bad-manifest',
      `It asks for Nushell ${own}, and none of ${nuVersion} is that.`,
    );
  };
}
