import { TidepoolError } from '../../shared/errors';
import { type Listing, type ListingOptions, listReleases } from './listing';
import { PLATFORM } from './platform';
import { compareVersions, type Requirement } from './requirement';
import { isVerifiable, type Release } from './source';

/** The versions on either side of the first one that the requirement mentions. */
function neighbours(requirement: Requirement, releases: Release[]): string[] {
  const wanted = /\d+(\.\d+){0,2}/.exec(requirement.text)?.[0] ?? '0';
  const versions = releases.filter(isVerifiable).map((release) => release.version);
  return [
    versions.find((version) => compareVersions(version, wanted) < 0),
    versions.findLast((version) => compareVersions(version, wanted) >= 0),
  ].filter((version) => version !== undefined);
}

function notFound(requirement: Requirement, { releases, failures }: Listing): TidepoolError {
  const nearest = neighbours(requirement, releases);
  const suggestion =
    nearest.length > 0 ? `Nearest available: ${nearest.join(' and ')}.` : undefined;
  if (failures.length === 0) {
    return new TidepoolError(
      'bad-version',
      `No Nushell for ${PLATFORM} matches ${requirement.text}.`,
      {
        hint: suggestion
          ? `${suggestion} \`tidepool nu list\` shows them all.`
          : 'Add a build of your own with `tidepool nu add PATH`.',
      },
    );
  }
  const reasons = failures.map((failure) => failure.message).join(' ');
  const hints = new Set([suggestion, ...failures.map((failure) => failure.hint)]);
  return new TidepoolError('network', `Could not find Nushell ${requirement.text}. ${reasons}`, {
    hint: [...hints].filter(Boolean).join(' ') || undefined,
  });
}

/** The highest release that meets a requirement, passing over any that cannot be verified. */
export async function findRelease(
  requirement: Requirement,
  options: ListingOptions,
): Promise<Release> {
  const matching = (releases: Release[]): Release[] =>
    releases.filter((release) => requirement.matches(release.version));
  const listing = await listReleases({
    ...options,
    judge(releases) {
      const usable = matching(releases).find(isVerifiable);
      if (!usable) return 'useless';
      return requirement.exact && usable.source === 'npm' ? 'final' : 'useful';
    },
  });
  const matches = matching(listing.releases);
  const release = matches.find(isVerifiable) ?? matches[0];
  if (release) return release;
  // It may have been published since the listing was stored.
  if (listing.usedCache) return findRelease(requirement, { ...options, freshness: 'refresh' });
  throw notFound(requirement, listing);
}
