import { expect, it } from 'vitest';
import { chooseRelease, preferredFirst } from './versions';

const releases = preferredFirst(
  ['git', '0.8', '1.2.3', '1.2.10', '1.10.0', '2.0.0', '3.0.0-rc.1'].map((version) => ({
    version,
    url: '',
  })),
);

it.each([
  ['latest', '2.0.0'],
  ['git', 'git'],
  ['1.2.3', '1.2.3'],
  ['v1.2.3', '1.2.3'],
  ['1.2', '1.2.10'],
  ['1', '1.10.0'],
  ['0.8.4', '0.8'],
  ['~1.2.3', '1.2.10'],
  ['^1.2.3', '1.10.0'],
  ['>1.2.3', '2.0.0'],
  ['<1.9', '1.2.10'],
  ['3.0.0-rc.1', '3.0.0-rc.1'],
  ['1.2.4', undefined],
  ['~1.2.11', undefined],
  ['^2.1', undefined],
  ['<0.7', undefined],
  ['nightly', undefined],
])('%s means %s', (wanted, version) => {
  expect(chooseRelease(releases, wanted)?.version).toBe(version);
});
