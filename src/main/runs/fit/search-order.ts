import { newestFirst } from '../../shells/requirement';

/** Installed versions this close to the likeliest release are tried before any download. */
const NEARBY_RELEASES = 4;
/** How many series from the likeliest each download lies. A module loads on a run of releases, so gaps can grow. */
const DOWNLOAD_STEPS = [0, -1, 1, -2, -4, 3, -7, -12, 7];

export interface Candidate {
  version: string;
  publishedAt?: string;
  isInstalled: boolean;
}

export function seriesOf(version: string): number {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major * 1000 + minor;
}

/** A patch release does not change the language, so one stands for its series: an installed one, else the last. */
function oneOfEachSeries(candidates: Candidate[]): Candidate[] {
  const chosen = new Map<number, Candidate>();
  for (const candidate of candidates.toSorted(newestFirst)) {
    const later = chosen.get(seriesOf(candidate.version));
    const preferred = later && (later.isInstalled || !candidate.isInstalled) ? later : candidate;
    chosen.set(seriesOf(candidate.version), {
      ...preferred,
      publishedAt: candidate.publishedAt ?? later?.publishedAt,
    });
  }
  return [...chosen.values()].reverse();
}

/** The versions to try for a module, starting at the release that was current at `committedAt`. */
export function searchOrder(candidates: Candidate[], committedAt?: string): Candidate[] {
  const series = oneOfEachSeries(candidates);
  const moment = committedAt ? Date.parse(committedAt) : Infinity;
  const isDated = series.some(({ publishedAt }) => publishedAt);
  const current = isDated
    ? Math.max(
        0,
        series.findLastIndex(({ publishedAt }) => publishedAt && Date.parse(publishedAt) <= moment),
      )
    : series.length - 1;
  const distance = ({ version }: Candidate): number =>
    Math.abs(seriesOf(version) - seriesOf(series[current]?.version ?? version));

  const installed = series
    .filter(({ isInstalled }) => isInstalled)
    .sort((a, b) => distance(a) - distance(b));
  const stepped = DOWNLOAD_STEPS.flatMap((step) => series[current + step] ?? []);
  const nearby = installed.filter((one) => distance(one) <= NEARBY_RELEASES);
  return [...new Set([...nearby, ...stepped.slice(0, 1), ...installed, ...stepped])];
}
