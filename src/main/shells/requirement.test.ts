import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import { compareVersions, parseRequirement } from './requirement';

const VERSIONS = [
  '0.9.0',
  '0.98.0',
  '0.107.0',
  '0.109.0',
  '0.109.1',
  '0.109.2',
  '0.110.0',
  '1.2.0',
];

test.each([
  ['0.109.1', ['0.109.1']],
  [' v0.109.1 ', ['0.109.1']],
  ['=0.109.1', ['0.109.1']],
  ['0.109', ['0.109.0', '0.109.1', '0.109.2']],
  ['0.109.*', ['0.109.0', '0.109.1', '0.109.2']],
  ['^0.109.1', ['0.109.1', '0.109.2']],
  ['~0.109.1', ['0.109.1', '0.109.2']],
  ['1.1', ['1.2.0']],
  ['>0.109', ['0.110.0', '1.2.0']],
  ['<=0.98', ['0.9.0', '0.98.0']],
  ['>=0.107,<0.109.1', ['0.107.0', '0.109.0']],
  ['>= 0.107 , < 0.109.1', ['0.107.0', '0.109.0']],
  ['>=0.107 <0.109.1', ['0.107.0', '0.109.0']],
  ['0.98 || 0.109.1', ['0.98.0', '0.109.1']],
  ['*', VERSIONS],
])('%j selects %j', (text, expected) => {
  expect(VERSIONS.filter(parseRequirement(text).matches)).toEqual(expected);
});

test.each(['', ' ', 'banana', '0.109.1.2', '>=', '0.109,', '0.109 ||', '0.1 - 0.2', '../0.109.1'])(
  '%j is refused',
  (text) => expect(() => parseRequirement(text)).toThrow(/not a Nushell version/),
);

test.each([
  ['v0.109.1', '0.109.1'],
  ['=0.109.1', '0.109.1'],
  ['0.109', undefined],
  ['0.108.0 || 0.109.1', undefined],
  ['*', undefined],
])('the one version that %j names is %j', (text, exact) => {
  expect(parseRequirement(text).exact).toBe(exact);
});

test('versions are ordered by number, not as text', () => {
  expect([...VERSIONS].sort().sort(compareVersions)).toEqual(VERSIONS);
});

test('a nightly build meets only its own version, and comes before its release', () => {
  expect(parseRequirement('>=0.100').matches('0.120.0-nightly.3')).toBe(false);
  expect(parseRequirement('0.120.0-nightly.3').matches('0.120.0-nightly.3')).toBe(true);
  expect(parseRequirement('0.120.0-nightly.3').matches('0.120.0')).toBe(false);
  const ordered = ['0.119.0', '0.120.0-nightly.3', '0.120.0-nightly.10', '0.120.0'];
  expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
});

test("every operator agrees with npm's semver", () => {
  const dotted = (minLength: number) =>
    fc.array(fc.constantFrom(0, 1, 2, 10), { minLength, maxLength: 3 }).map((all) => all.join('.'));
  const comparator = fc
    .tuple(fc.constantFrom('=', '>', '>=', '<', '<=', '^', '~'), dotted(1))
    .map((parts) => parts.join(''));
  const all = fc.array(comparator, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(fc.array(all, { minLength: 1, maxLength: 2 }), dotted(3), (any, version) => {
      const written = (and: string) => any.map((each) => each.join(and)).join(' || ');
      const expected = semver.satisfies(version, written(' '));
      expect(parseRequirement(written(',')).matches(version)).toBe(expected);
    }),
    { numRuns: 5000 },
  );
});
