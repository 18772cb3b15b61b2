// Written out rather than taken from `semver`, whose patterns cost every start of the command line
// over 10 ms to compile. The tests hold the two to the same answers.
import { TidepoolError } from '../../shared/errors';

export interface Requirement {
  text: string;
  /** The one version that it allows, if it names just one. */
  exact?: string;
  matches(version: string): boolean;
}

interface Comparator {
  operator: string;
  /** Major, minor and patch, as far as they were given. */
  numbers: number[];
  /** The version, where all of it was given. */
  full?: string;
}

const COMPARATOR =
  /^(>=|<=|[<>=^~])?v?(?:(\d+\.\d+\.\d+(?:-[\w.-]+)?)|(\d+(?:\.\d+)?)(\.[*xX])*|[*xX])$/;

function numbersOf(version: string): number[] {
  return version.split(/[-+]/, 1).join('').split('.').map(Number);
}

/** Compares only as many numbers as `bound` has, so that 0.109.1 is neither below nor above 0.109. */
function compareTo(numbers: number[], bound: number[]): number {
  return bound.map((limit, index) => (numbers[index] ?? 0) - limit).find(Boolean) ?? 0;
}

function parseComparator(text: string): Comparator | undefined {
  const match = COMPARATOR.exec(text);
  if (!match) return undefined;
  const [, operator, full, partial, wildcard] = match;
  const given = full ?? partial;
  return {
    // Cargo reads every bare version as a caret range; quiver, like us, reads a full one as exact.
    operator: operator ?? (partial && !wildcard ? '^' : '='),
    numbers: given ? numbersOf(given) : [],
    full,
  };
}

function allows({ operator, numbers: bound, full }: Comparator, version: string): boolean {
  // A nightly build is chosen only by its own name.
  if (version.includes('-')) return operator === '=' && version === full;
  const numbers = numbersOf(version);
  const order = full ? compareVersions(version, full) : compareTo(numbers, bound);
  const sharesFirst = (count?: number): boolean => compareTo(numbers, bound.slice(0, count)) === 0;
  switch (operator) {
    case '>':
      return order > 0;
    case '>=':
      return order >= 0;
    case '<':
      return order < 0;
    case '<=':
      return order <= 0;
    case '~':
      return order >= 0 && sharesFirst(2);
    case '^':
      return order >= 0 && sharesFirst(bound.findIndex(Boolean) + 1 || undefined);
    default:
      return order === 0;
  }
}

/** Reads `0.109.1` (exact), a Cargo requirement such as `0.109` or `>=0.107,<0.110`, or `a || b`. */
export function parseRequirement(text: string): Requirement {
  const parseAll = (words: string): Comparator[] => {
    const comparators = words
      .trim()
      .split(/\s*,\s*|\s+/)
      .map(parseComparator);
    if (comparators.every((comparator) => comparator !== undefined)) return comparators;
    throw new TidepoolError('bad-version', `"${text}" is not a Nushell version or requirement.`, {
      hint: 'Write a version (0.109.1), a series (0.109) or a range (">=0.107,<0.110").',
    });
  };
  const alternatives = text
    .replace(/([<>=^~])\s+/g, '$1')
    .split('||')
    .map(parseAll);
  const [first, second] = alternatives.flat();
  return {
    text: text.trim(),
    exact: !second && first?.operator === '=' ? first.full : undefined,
    matches: (version) =>
      alternatives.some((all) => all.every((comparator) => allows(comparator, version))),
  };
}

/** Orders versions from oldest to newest. A pre-release comes before its release. */
export function compareVersions(a: string, b: string): number {
  return (
    compareTo(numbersOf(a), numbersOf(b)) ||
    Number(b.includes('-')) - Number(a.includes('-')) ||
    (a === b ? 0 : a.localeCompare(b, 'en', { numeric: true }))
  );
}

export function newestFirst(a: { version: string }, b: { version: string }): number {
  return compareVersions(b.version, a.version);
}

/** Whether this is a plain `1.2.3`, as every release's version is. Such text is safe in a path. */
export function isReleaseVersion(text: string): boolean {
  return /^\d+\.\d+\.\d+$/.test(text);
}

/** Whether it is an exact version or the path of a `nu`, which leave nothing to choose. */
export function isOneShell(requirement?: string): boolean {
  return /^(\d+\.\d+\.\d+$|.*[\\/])/.test(requirement ?? '');
}
