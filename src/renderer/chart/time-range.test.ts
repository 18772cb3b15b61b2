import fc from 'fast-check';
import { expect, test } from 'vitest';
import { confine, lengthOf, panned, revealing, scriptPart, zoomed } from './time-range';

const bounds = { startMs: -20, endMs: 980 };

test('zooming keeps the time under the pointer in its place', () => {
  expect(zoomed({ startMs: 0, endMs: 100 }, 2, 0.2)).toEqual({ startMs: 10, endMs: 60 });
});

test('the chart opens on the script, without a long wait before or after it', () => {
  expect(scriptPart(bounds, 970)).toEqual(bounds);
  expect(scriptPart({ startMs: -5000, endMs: 980 }, 500)).toEqual({ startMs: 0, endMs: 550 });
});

test('no zoom or pan leaves the run, or makes the range empty', () => {
  const number = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(number(1e-6, 1e12), number(0, 1), number(-1e3, 1e3), (factor, anchor, share) => {
      const range = confine(panned(zoomed(bounds, factor, anchor), share), bounds);
      expect(lengthOf(range)).toBeGreaterThan(0);
      expect(range.startMs).toBeGreaterThanOrEqual(bounds.startMs);
      expect(range.endMs).toBeLessThan(bounds.endMs + 1e-9);
    }),
  );
});

test('revealing moves only for a bar that is out of view or too thin to see', () => {
  const range = { startMs: 0, endMs: 1000 };
  expect(revealing(range, { startMs: 900, endMs: 1200 })).toBe(range);
  expect(revealing(range, { startMs: 2000, endMs: 2200 })).toEqual({ startMs: 1600, endMs: 2600 });
  expect(lengthOf(revealing(range, { startMs: 5, endMs: 6 }))).toBeCloseTo(20);
});
