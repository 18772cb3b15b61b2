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
