import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { VersionResult } from '../../../shared/matrix';
import { findChange } from './find-change';
import { missingReleases } from './missing-releases';

const version = (minor: number) => `0.${minor}.0`;
const minorOf = (text: string) => Number(text.split('.')[1]);

/** Bisects 0.0.0 to the version after `installed`'s last, for a script that breaks at `breaksAt`. */
async function search(installed: boolean[], breaksAt: number, unavailable?: number) {
  const tried: number[] = [];
  const between = installed.map((installed, index) => ({ version: version(index + 1), installed }));
  const ends = { good: version(0), between, bad: version(installed.length + 1) };
  const found = await findChange(ends, async (nuVersion) => {
    const minor = minorOf(nuVersion);
    tried.push(minor);
    return {
      nuVersion,
      outcome: minor === unavailable ? 'error' : 'exited',
      exitCode: Number(minor >= breaksAt),
      stderr: 'No source has it.',
      digests: { stdout: '' },
      notes: [],
    } as unknown as VersionResult;
  });
  return { ...found, downloads: tried.filter((minor) => installed[minor - 1] === false).length };
}

test('finds any change, with downloads logarithmic in what installed versions leave open', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.boolean(), { maxLength: 40 }),
      fc.nat(),
      async (installed, seed) => {
        const breaksAt = 1 + (seed % (installed.length + 1));
        const { firstBad, lastGood, caveats, downloads } = await search(installed, breaksAt);
        expect([lastGood.nuVersion, firstBad.nuVersion, caveats]).toEqual([
          version(breaksAt - 1),
          version(breaksAt),
          [],
        ]);
        const free = [true, ...installed, true];
        const open = free.indexOf(true, breaksAt) - free.lastIndexOf(true, breaksAt - 1);
        expect(downloads).toBeLessThanOrEqual(Math.ceil(Math.log2(open)));
      },
    ),
  ));

test('goes round a version that cannot be had, and names it only if the change may lie there', async () => {
  expect(await search([false, false, false], 4, 2)).toMatchObject({
    firstBad: { nuVersion: '0.4.0' },
    caveats: [],
  });
  expect(await search([false, false, false], 2, 2)).toMatchObject({
    firstBad: { nuVersion: '0.3.0' },
    caveats: ['0.2.0 could not be tried. No source has it.'],
  });
});

test('checks both ends', async () => {
  await expect(search([], 0)).rejects.toThrow('fails on 0.0.0');
  await expect(search([], 2)).rejects.toThrow('works on 0.1.0 too');
});

test.each([
  [['0.107.0', '0.101.0'], ['0.102 to 0.106']],
  [['0.108.0', '0.109.1'], ['0.109.0']],
  [['0.114.0', '0.114.1', '0.115.0'], []],
])('between %j lie %j', (versions, missing) => {
  expect(missingReleases(versions)).toEqual(missing);
});
