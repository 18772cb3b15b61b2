import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Profile } from './profile';
import { compareRuns, spreadOf } from './profile-stats';

function profile(blocks: Record<string, number>): Profile {
  const timed = Object.entries(blocks).map(([code, durationMs], index) => ({
    kind: 'statements' as const,
    label: code,
    code,
    startLine: index + 1,
    endLine: index + 1,
    startMs: 0,
    durationMs,
    status: 'ok' as const,
  }));
  return {
    nuVersion: '0.115.1',
    exitCode: 0,
    totalMs: timed.reduce((sum, { durationMs }) => sum + durationMs, 0),
    blocks: timed,
  };
}

const verdict = (before: number[], after: number[]) =>
  compareRuns(
    before.map((a) => profile({ a })),
    after.map((a) => profile({ a })),
  ).total.verdict;

it('gives the median and the range', () => {
  expect(spreadOf([9, 1, 4, 2])).toMatchObject({ medianMs: 3, minMs: 1, maxMs: 9 });
});

it('calls a difference real only if it is steady, large enough and seen often enough', () => {
  expect(verdict([100, 102, 98, 101], [120, 119, 125, 122])).toBe('slower');
  expect(verdict([100, 102, 98, 101], [50, 51, 49, 52])).toBe('faster');
  expect(verdict([100, 140, 80, 120], [130, 90, 150, 115])).toBe('noise');
  expect(verdict([100, 100, 100, 100], [101, 101, 101, 101])).toBe('noise');
  expect(verdict([100], [200])).toBe('too-few-runs');
});

it('seldom sees a difference between series of the same kind', () => {
  const times = fc.sample(fc.noBias(fc.integer({ min: 50, max: 150 })), { seed: 6, numRuns: 8000 });
  const verdicts = Array.from({ length: 400 }, (_, index) =>
    verdict(
      times.slice(index * 20, index * 20 + 10),
      times.slice(index * 20 + 10, index * 20 + 20),
    ),
  );
  expect(verdicts.filter((one) => one !== 'noise').length / verdicts.length).toBeLessThan(0.08);
});

it('matches blocks that were moved or edited', () => {
  const before = profile({ 'open a.csv | where size > 1': 1, 'sleep 1sec': 1, 'print goodbye': 1 });
  const after = profile({
    'let fresh = [1 2 3]': 1,
    'sleep 1sec': 1,
    'open a.csv | where size > 20': 1,
  });
  expect(
    compareRuns([before], [after]).blocks.map(({ before, after, verdict }) => [
      before?.startLine,
      after?.startLine,
      verdict,
    ]),
  ).toEqual([
    [undefined, 1, 'added'],
    [2, 2, 'noise'],
    [1, 3, 'noise'],
    [3, undefined, 'removed'],
  ]);
});
