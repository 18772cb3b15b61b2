import { expect, test } from 'vitest';
import { MAX_OUTPUT_LENGTH, OutputTail } from './output-tail';
import { Secrets } from './secrets';

function stored(value: string, chunks: Uint8Array[]) {
  const tail = new OutputTail(new Secrets({ env: [{ name: 'KEY', value }] }));
  for (const chunk of chunks) tail.add(chunk);
  return tail.finish();
}

test('a secret is hidden wherever the chunks divide it', () => {
  const bytes = Buffer.from('a sé(same.* b');
  for (let at = 0; at <= bytes.length; at++) {
    const chunks = [bytes.subarray(0, at), bytes.subarray(at)];
    expect(stored('sé(same.*', chunks).output).toBe('a ‹$KEY› b');
  }
});

test("a secret of several lines is hidden in a terminal's line ends", () => {
  expect(stored('first\nsecond', [Buffer.from('first\r\nsecond')]).output).toBe('‹$KEY›\r\n‹$KEY›');
});

test('only the end is kept, and no half of a secret is left at the cut', () => {
  const chunks = ['x'.repeat(999_999), 'open-sesame', 'x'.repeat(MAX_OUTPUT_LENGTH - 6)];
  const { output, outputCut } = stored(
    'open-sesame',
    chunks.map((text) => Buffer.from(text)),
  );
  expect(outputCut).toBe(true);
  expect(output.length).toBeLessThanOrEqual(MAX_OUTPUT_LENGTH);
  expect(output.replaceAll('x', '')).toBe('');
});
