import Range from 'semver/classes/range';
import compare from 'semver/functions/compare';
import { TidepoolError } from '../../shared/errors';

export interface Requirement {
  text: string;
  /** The one version that it allows, if it names just one. */
  exact?: string;
  matches(version: string): boolean;
}

const COMPARATOR = /^(>=|<=|[<>=^~])?v?((?:\d+|[*xX])(?:\.(?:\d+|[*xX])){0,2}(?:-[\w.-]+)?)$/;
const FULL_VERSION = /^\d+\.\d+\.\d+(-|$)/;

function toNpmComparator(text: string): string {
  const [, operator, version] = COMPARATOR.exec(text) ?? [];
  if (!version) throw new TypeError(`Invalid comparator: ${text}`);
  if (operator) return operator + version;
  // Cargo reads every bare version as a caret range; quiver, like us, reads a full one as exact.
  return FULL_VERSION.test(version) || /[*xX]/.test(version) ? version : `^${version}`;
}

function toNpmRange(text: string): string {
  return text
    .replace(/([<>=^~])\s+/g, '$1')
    .split('||')
    .map((all) =>
      all
        .trim()
        .split(/\s*,\s*|\s+/)
        .map(toNpmComparator)
        .join(' '),
    )
    .join(' || ');
}

/** Reads `0.109.1` (exact), a Cargo requirement such as `0.109` or `>=0.107,<0.110`, or `a || b`. */
export function parseRequirement(text: string): Requirement {
  let range: Range;
  try {
    range = new Range(toNpmRange(text));
  } catch {
    throw new TidepoolError('bad-version', `"${text}" is not a Nushell version or requirement.`, {
      hint: 'Write a version (0.109.1), a series (0.109) or a range (">=0.107,<0.110").',
    });
  }
  return {
    text: text.trim(),
    exact: /^\d\S*$/.test(range.range) && !range.range.includes('|') ? range.range : undefined,
    matches: (version) => range.test(version),
  };
}

/** Orders versions from oldest to newest. */
export function compareVersions(a: string, b: string): number {
  return compare(a, b);
}

export function newestFirst(a: { version: string }, b: { version: string }): number {
  return compare(b.version, a.version);
}

/** Whether this is a plain `1.2.3`, as every release's version is. Such text is safe in a path. */
export function isReleaseVersion(text: string): boolean {
  return /^((0|[1-9]\d{0,8})\.){2}(0|[1-9]\d{0,8})$/.test(text);
}
