import { expect, test } from 'vitest';
import { controlFor, splitQuantity } from './controls';

test.each([
  ['list<record<a: int>>', 'nuon'],
  ['closure(any)', 'code'],
  ['oneof<int, string>', 'text'],
  ['bool', 'bool'],
])('a %s gets the control %s', (type, kind) => {
  expect(controlFor({ kind: 'named', type }).kind).toBe(kind);
});

test('splits a quantity, however its unit is capitalised', () => {
  expect(splitQuantity('1.5mib', ['MB', 'MiB'])).toEqual({ amount: '1.5', unit: 'MiB' });
  expect(splitQuantity('', ['MB'])).toEqual({ amount: '', unit: undefined });
});
