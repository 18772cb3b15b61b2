import { expect, test } from 'vitest';
import { axisFor, spaceLabels } from './chart-series';

test.each([
  [[30, 40], 'number', true, ['0', '20', '40']],
  [[30, 40], 'number', false, ['30', '35', '40']],
  [[6e10, 24e10], 'duration', true, ['0min', '2min', '4min']],
  [[-2000, 2000], 'filesize', true, ['-2 kB', '0 B', '2 kB']],
  [[], 'number', false, ['0', '0.5', '1']],
  [[4, 4], 'number', false, ['0', '2', '4']],
])('the axis for %j (%s, from zero: %s) reads %j', (amounts, unit, fromZero, labels) => {
  expect(axisFor(amounts, unit, fromZero, 2).ticks.map(({ label }) => label)).toEqual(labels);
});

test('labels every row that has room, and round numbers of rows otherwise', () => {
  expect(spaceLabels(20, 7.5)).toEqual({ labelLength: 7, labelEvery: 1 });
  expect(spaceLabels(4, 0.007)).toEqual({ labelLength: 4, labelEvery: 1000 });
});
