import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { plainNu } from '../../../testing/plain-nu';
import { provideShell } from '../../../testing/shells';
import { NuSyntaxError } from './lexer';
import { parseNuon, toLiteral, toPlain } from './nuon';
import { quote } from './strings';

// prettier-ignore
const WORDS = [
  'null', 'true', 'True', '0', '-7', '+1', '007', '1_000', '0x1f', '-0x1', '0b11', '0o7', '0x', '0xzz', '1.5', '.5', '5.',
  '1e3', '-1.5E-3', 'inf', '-inf', 'NaN', '99999999999999999999', '1.2.3', '1a', 'v1.0', '1kb', '1.5MiB', '1.2.3kb',
  '2sec', '-1day', '1µs', '1SEC', '2020-01-01', '2020-13-01', '2021-02-30', '2020-01-01T10:00:00', '2020-01-01T10:00:00.5+01:00',
  '1..3', '1..<3', '1..', '..3', 'a..b', '..', './a', '~/b', '$.a.0', '$a', '(1)', 'a(b)', '{|| 1}', '...[1]', '0x[ff 00]', '0b[1]',
  'bare', 'a-b_c', 'a#b', 'a:b', 'https://example.invalid/a', '-', '--flag', '*', 'é😀', '""', "''", '"a b"', "'a \\n'", '`a b`',
  '"\\u{1F600}\\t\\"\\\\\\/\\e"', '"\\x41"', '"\\q"', '"\\u0041"', '"a\nb"', '"a"b', 'a"b c"', '"# no comment"', "r#'a'b'#", '$"a"', '"open', '[', '}',
];
const word = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...WORDS) },
  fc.string({ unit: 'grapheme', maxLength: 6 }).map(quote),
);
const key = fc.constantFrom(
  'a',
  'b',
  'nu-version',
  '"c d"',
  "'e'",
  '1',
  '1.0',
  'null',
  '`f`',
  '$g',
);
const gap = fc.constantFrom(' ', ', ', ',', '\n', ',\r\n', " # it's }\n", '\t');
const joined = (items: fc.Arbitrary<string>) =>
  fc.array(fc.tuple(items, gap), { maxLength: 3 }).map((parts) => parts.flat().join(''));

const { value: document } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, word, tie('list'), tie('record'), tie('table')),
  list: joined(tie('value') as fc.Arbitrary<string>).map((items) => `[${items}]`),
  record: joined(
    fc.tuple(key, fc.constantFrom(':', ': ', ' : '), tie('value')).map((field) => field.join('')),
  ).map((fields) => `{${fields}}`),
  table: fc
    .tuple(key, key, fc.array(fc.tuple(word, word), { minLength: 1, maxLength: 2 }))
    .map(([a, b, rows]) => `[[${a} ${b}]; ${rows.map((row) => `[${row.join(' ')}]`).join(' ')}]`),
}));

function rewritten(text: string): string | null {
  try {
    return toLiteral(parseNuon(text));
  } catch (error) {
    if (error instanceof NuSyntaxError) return null;
    throw error;
  }
}

describe('NUON', () => {
  it('is accepted, refused and read as `from nuon` does it', async () => {
    const texts = [
      ...WORDS.flatMap((one) => [one, `[${one}]`, `{a: ${one}}`]),
      ...fc.sample(document, { seed: 3, numRuns: 1500 }),
    ];
    const folder = tempFolder({
      'cases.json': JSON.stringify(texts.map((text) => ({ text, ours: rewritten(text) }))),
    });
    const { stdout } = plainNu(await provideShell('0.115.1'), [
      '-c',
      `def read [text] { if $text == null { "refused" } else { try { $text | from nuon | to nuon | url encode } catch { "refused" } } }
      open ${join(folder, 'cases.json')} | each {|case| {text: ($case.text | url encode), theirs: (read $case.text), ours: (read $case.ours), accepted: ($case.ours != null)} } | to json`,
    ]);
    const results = JSON.parse(stdout);
    expect(
      results
        .filter(
          ({ theirs, ours, accepted }) => theirs !== ours || accepted !== (theirs !== 'refused'),
        )
        .map(({ text, theirs }) => decodeURIComponent(`${text} is ${theirs}`)),
    ).toEqual([]);
    expect(results.filter(({ accepted }) => accepted).length).toBeGreaterThan(texts.length / 3);
  });

  it('gives plain values', () => {
    expect(
      toPlain(parseNuon('{a: [1 2.5 null], t: [[x]; [true]], size: 1kb, __proto__: 0x10}')),
    ).toEqual({ a: [1, 2.5, null], t: [{ x: true }], size: '1kb', ['__proto__']: 16 });
  });

  it('refuses nesting beyond 100 levels', () => {
    expect(parseNuon('['.repeat(100) + ']'.repeat(100)).type).toBe('list');
    expect(() => parseNuon('['.repeat(200_000) + ']'.repeat(200_000))).toThrow(
      'nested more than 100',
    );
  });
});
