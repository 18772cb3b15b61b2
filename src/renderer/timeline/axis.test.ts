import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisTicks } from './axis';

test.each([
  [0, []],
  [0.35, ['0', '0.1 ms', '0.2 ms', '0.3 ms']],
  [431, ['0', '100 ms', '200 ms', '300 ms', '400 ms']],
  [2100, ['0', '0.5 s', '1 s', '1.5 s', '2 s']],
  [400_000, ['0', '2 min', '4 min', '6 min']],
])('labels a run of %d ms', (totalMs, labels) => {
  expect(axisTicks(totalMs).map(({ label }) => label)).toEqual(labels);
});

test('any run gets a handful of ticks', () => {
  fc.assert(
    fc.property(fc.double({ min: 0.001, max: 1e8, noNaN: true }), (totalMs) => {
      expect(axisTicks(totalMs).length).toBeGreaterThanOrEqual(3);
      expect(axisTicks(totalMs).length).toBeLessThanOrEqual(7);
    }),
  );
});

test('labels a stretch that does not begin at zero', () => {
  const labels = axisTicks(1500.35, 1500.05).map(({ label }) => label);
  expect(labels).toContain('1500.2 ms');
  expect(axisTicks(150, -120).map(({ ms }) => ms)).toEqual([-100, -50, 0, 50, 100, 150]);
});
