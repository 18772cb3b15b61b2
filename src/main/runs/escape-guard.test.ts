import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runToEnd, script, TERMINAL } from '../../../testing/runs';
import { EscapeGuard } from './escape-guard';

function guarded(chunks: string[]): string {
  const guard = new EscapeGuard();
  return chunks
    .map((chunk) => guard.push(Buffer.from(chunk, 'latin1')).toString('latin1'))
    .join('');
}

it('keeps colours, titles, links and text', () => {
  const text = Buffer.from(
    '\x1b[1;31mé😀\x1b[0m\x1b]0;title\x07\x1b]8;;https://a.invalid\x1b\\a\x1b]8;;\x1b\\\x1b]133;A\x07°',
  ).toString('latin1');
  expect(guarded([text])).toBe(text);
  expect(guarded([...text])).toBe(text);
});

it('lets no clipboard or pass-through sequence form, however it is cut or padded', () => {
  const piece = fc.constantFrom(
    '\x1b',
    ']',
    '52;',
    '052;',
    '1337;',
    'P',
    '_',
    '\x1b]52;c;aGk=\x07',
    '\x00',
    '\n',
    '\xc2',
    '\x9d',
    '\x07',
    '8;',
    '9;',
  );
  fc.assert(
    fc.property(
      fc.array(fc.array(piece, { maxLength: 4 }).map((parts) => parts.join(''))),
      (chunks) => {
        expect(guarded(chunks)).not.toMatch(
          /\x1b[\x00\x07\n\x80-\xff]*(\][\x00\n]*(0*52|1337)|P|_)|\xc2\x9d/,
        );
      },
    ),
    { seed: 5, numRuns: 3000 },
  );
});

it("guards a run's terminal, but not a pipe", async () => {
  const request = script('print --no-newline "a\\e]52;c;aGk=\\ab"');
  expect((await runToEnd(request, TERMINAL)).terminal).toBe('a\x1b\\b');
  expect((await runToEnd(request)).stdout).toBe('a\x1b]52;c;aGk=\x07b');
});
