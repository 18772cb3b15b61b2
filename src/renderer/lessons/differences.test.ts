import { expect, test } from 'vitest';
import type { Value } from '../../shared/value';
import { markDifferences } from './differences';

function valueOf(plain: unknown): Value {
  if (typeof plain === 'string') return { type: 'string', value: plain };
  if (typeof plain === 'number') return { type: 'int', literal: String(plain) };
  if (Array.isArray(plain)) return { type: 'list', items: plain.map(valueOf) };
  return {
    type: 'record',
    fields: Object.entries(plain as object).map(([name, field]) => [name, valueOf(field)]),
  };
}

test.each([
  [
    [
      { a: 1, b: 2 },
      { a: 3, b: 4 },
    ],
    [
      { b: 2, a: 1 },
      { a: 3, b: 5 },
    ],
    ['4'],
  ],
  [[{ a: 1, extra: 2 }], [{ a: 1 }], ['extra', '2']],
  [['x', 'y'], ['x'], ['1', 'y']],
  [
    { a: '40', b: 'x ', c: { d: [1] } },
    { a: 40, b: 'x', c: { d: [2] } },
    ['"40"', '"x "', '{d: [1]}'],
  ],
  [[], [1], ['[]']],
])('marks what %j has and %j has not', (value, other, marked) => {
  const { columns, rows } = markDifferences(valueOf(value), valueOf(other));
  const cells = [
    ...columns,
    ...rows.flatMap(({ heading, cells }) => [heading ?? [], cells].flat()),
  ];
  expect(cells.filter(({ differs }) => differs).map(({ text }) => text)).toEqual(marked);
});
