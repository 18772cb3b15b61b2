import { compareVersions } from '../../shells/requirement';

function span(prefix: string, from: number, to: number): string[] {
  if (from > to) return [];
  return [from === to ? `${prefix}${from}` : `${prefix}${from} to ${prefix}${to}`];
}

/** The releases that Nushell's numbering shows to lie between these, such as "0.102 to 0.106". */
export function missingReleases(versions: string[]): string[] {
  const numbers = [...versions]
    .sort(compareVersions)
    .map((version) => version.split('.').map(Number));
  return numbers.slice(1).flatMap(([major, minor = 0, patch = 0], index) => {
    const [majorBefore, minorBefore = 0, patchBefore = 0] = numbers[index] ?? [];
    return [
      ...span(`${major}.`, major === majorBefore ? minorBefore + 1 : 0, minor - 1),
      ...span(
        `${major}.${minor}.`,
        major === majorBefore && minor === minorBefore ? patchBefore + 1 : 0,
        patch - 1,
      ),
    ];
  });
}
