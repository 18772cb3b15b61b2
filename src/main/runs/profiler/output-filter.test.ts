import fc from 'fast-check';
import { expect, it } from 'vitest';
import { OutputFilter } from './output-filter';

const MARK = '__tidepool_mark 0; ';
const script = {
  runPath: '/copy/é.nu',
  userPath: '/home/é.nu',
  insertions: [{ line: 1, byteColumn: 0, text: MARK }],
};

function filtered(chunks: Uint8Array[], flush = true) {
  const output: Buffer[] = [];
  const blocks: number[] = [];
  const filter = new OutputFilter(
    script,
    (_, data) => output.push(data),
    ({ block }) => blocks.push(block),
  );
  for (const chunk of chunks) filter.push('terminal', Buffer.from(chunk));
  if (flush) filter.flush();
  return { bytes: Buffer.concat(output), blocks };
}

it('gives the same result wherever the chunks end', () => {
  const report = (path: string, prefix: string) =>
    `   ╭─[\x1b[36m${path}:1:${3 + prefix.length}\x1b[0m]\r\n \x1b[2m1\x1b[0m │ ${prefix}1 / 0\r\n   · \x1b[35m${' '.repeat(2 + prefix.length)}┬\x1b[0m\r\n   ╰────\r\n`;
  const raw = Buffer.from(
    `\x1b]7770;0;1700000000000000000\x07out${report(script.runPath, MARK)}\x1b]0;title\x07`,
  );
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(raw.length), { maxLength: 60 }), (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b), raw.length];
      const { bytes, blocks } = filtered(
        edges.slice(1).map((end, index) => raw.subarray(edges[index], end)),
      );
      expect(bytes.toString()).toBe(`out${report(script.userPath, '')}\x1b]0;title\x07`);
      expect(blocks).toEqual([0]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('passes binary output unchanged', () => {
  const awkwardByte = fc.constantFrom(...Buffer.from('\x1b]7770;,-[/copy\n\xff\0', 'latin1'));
  fc.assert(
    fc.property(
      fc.array(fc.array(awkwardByte).map((bytes) => Uint8Array.from(bytes))),
      (chunks) => {
        expect(filtered(chunks).bytes).toEqual(Buffer.concat(chunks));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it('does not hold back a prompt', () => {
  expect(filtered([Buffer.from('┌─[user] Name: /')], false).bytes.toString()).toBe(
    '┌─[user] Name: /',
  );
});
