import { expect, test } from 'vitest';
import { blockEnd } from './block-end';

const SCRIPT = '# ebb\nprint 1\nprint 2\n\nif true {\n\n  print 3\n}';

test('a line leads to the end of its block', () => {
  expect([1, 2, 4, 6].map((line) => blockEnd(SCRIPT, line))).toEqual([3, 3, 4, 8]);
  expect(blockEnd(SCRIPT, 1, 'statement')).toBe(2);
});

test('a half-written script is left for Nushell to judge', () => {
  expect(blockEnd('print 1\nprint (2', 1)).toBe(1);
});
