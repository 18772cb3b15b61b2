import { expect, test } from 'vitest';
import { splitWords } from './words';

test.each([
  ['', []],
  ['  a \n b  ', ['a', 'b']],
  [`'a b' "c d" e\\ f`, ['a b', 'c d', 'e f']],
  [`--name="x y"z ''`, ['--name=x yz', '']],
  [`"say \\"hi\\"" 'a\\b'`, ['say "hi"', 'a\\b']],
  ['C:\\Users \\d+', ['C:\\Users', '\\d+']],
  ['$HOME *.nu a;b|c 🌊', ['$HOME', '*.nu', 'a;b|c', '🌊']],
])('splits %j', (line, words) => {
  expect(splitWords(line)).toEqual(words);
});

test('refuses a quote that is never closed', () => {
  expect(() => splitWords(`it's`)).toThrow("A ' quote is never closed.");
});
