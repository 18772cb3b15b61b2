import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differingStretch } from './differing-stretch';

test('leaves the lines around a change alone', () => {
  expect(differingStretch('a\nb\nc', 'a\nx\ny\nc')).toEqual({ start: 2, end: 4, text: 'x\ny\n' });
});

test('applying it gives the new text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const { start = 0, end = 0, text = '' } = differingStretch(before, after) ?? {};
      expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
    }),
  );
});
