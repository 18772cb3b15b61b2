import { expect, test } from 'vitest';
import { parseNuon, toValue } from '../../main/nu/nuon';
import { filterRows, sortRows } from './arrange';
import { type Container, pathTo, toGrid } from './grid';
import { cellText, exactText } from './value-text';

const valueOf = (nuon: string) => toValue(parseNuon(nuon));
const gridOf = (nuon: string) => toGrid(valueOf(nuon) as Container);

test.each([
  ['[{a: 1}, {b: x, a: 1.5}, {a: null}, null]', ['a number', 'b string']],
  ['[[1 2] [3]]', ['0 int', '1 int']],
  ['[1 {a: 1} [2]]', ['value any']],
  ['[{} {}]', ['value record']],
  ['{a: {b: 1}, c: {b: 2}}', ['value record']],
])('%s has the columns %j', (nuon, columns) => {
  expect(gridOf(nuon).columns.map(({ name, type }) => `${name} ${type}`)).toEqual(columns);
});

test.each([
  ['9007199254740992', '9007199254740993'],
  ['-inf', '2', '10.5', '11'],
  ['900b', '1000b'],
  [
    '2020-01-01T10:00:00+05:00',
    '2020-01-01T06:00:00.000000001+00:00',
    '2020-01-01T06:00:00.000000002+00:00',
  ],
  ['apple', 'File2', 'file10'],
])('sorts %s before %s, and null last either way', (...literals) => {
  const { rows } = gridOf(`[null ${literals.toReversed().join(' ')}]`);
  const sorted = (descending: boolean) =>
    sortRows(rows, { member: undefined, descending }).map(({ value }) => exactText(value));
  expect(sorted(false)).toEqual([...literals, 'null']);
  expect(sorted(true)).toEqual([...literals.toReversed(), 'null']);
});

test('a filter looks inside cells, and a row keeps its own path', () => {
  const { rows, columns } = gridOf('[{a: x, b: [Brest]}, {a: y, b: [{c: Brest}], size: 2000b}]');
  const found = filterRows(rows, 'brest 2 kb');
  expect(found.map((row) => pathTo(row, columns[1]))).toEqual([[1, 'b']]);
});

test.each([
  ['90000000001ns', '1min 30sec 1ns'],
  ['-1500000b', '-1.5 MB'],
  ['9223372036854775807', '9223372036854775807'],
  ['{a: [1], b: "x\\ny"}', '{a: […], b: x↵y}'],
  ['[[a]; [1] [2]]', 'table, 2 rows'],
])('shows %s as %s', (nuon, text) => {
  expect(cellText(valueOf(nuon))).toBe(text);
});
