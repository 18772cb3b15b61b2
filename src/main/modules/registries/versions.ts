import { highestVersionTag, sortTags } from '../version-tags';
import type { Release } from './listing';

const RANGE = /^([<>^~]?)v?(\d+(?:\.\d+){0,2})$/;

const numbersOf = (version: string): number[] | undefined =>
  /^v?(\d+(?:\.\d+)*)/.exec(version)?.[1]?.split('.').map(Number);

/** `latest`, then the highest release, the other numbered versions, and named ones such as `git`. */
export function preferredFirst(releases: Release[]): Release[] {
  const versions = releases.map(({ version }) => version);
  const order = ['latest', highestVersionTag(versions), ...sortTags(versions)];
  return releases.toSorted((a, b) => order.indexOf(a.version) - order.indexOf(b.version));
}

/** numng's ranges. A part that either side leaves out matches anything, and `<` and `>` include their bound. */
function isInRange(version: string, range: string): boolean {
  const [, operator, bound = ''] = RANGE.exec(range) ?? [];
  const [wanted, numbers] = [numbersOf(bound), numbersOf(version)];
  if (!wanted || !numbers) return false;
  const place = wanted.findIndex((part, index) => part !== (numbers[index] ?? part));
  if (place === -1) return true;
  const isNewer = (numbers[place] ?? 0) > (wanted[place] ?? 0);
  if (operator === '<') return !isNewer;
  if (operator === '>') return isNewer;
  return isNewer && ((operator === '^' && place >= 1) || (operator === '~' && place >= 2));
}

/** `releases` are in the order of `preferredFirst`. */
export function chooseRelease(releases: Release[], wanted: string): Release | undefined {
  if (wanted === 'latest') return releases[0];
  return (
    releases.find(({ version }) => version === wanted) ??
    releases.find(({ version }) => isInRange(version, wanted))
  );
}
