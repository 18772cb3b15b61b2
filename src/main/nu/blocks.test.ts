import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { plainNu } from '../../../testing/plain-nu';
import { provideShell } from '../../../testing/shells';
import { instrument } from './instrument';
import { splitStatements } from './statements';

const ranges = (source: string, args: string[] = []) =>
  instrument(source, { args, hasPipelineInput: false }).blocks.map(
    ({ kind, startLine, endLine }) => `${kind === 'main' ? 'main ' : ''}${startLine}-${endLine}`,
  );

describe('blocks', () => {
  it.each([
    ['blank lines', 'a\nb\n\nc\n\n\n \t\nd\n', ['1-2', '4-4', '8-8']],
    ['CRLF', 'a\r\n\r\nb\r\n', ['1-1', '3-3']],
    ['comments that touch a block', '# loose\n\n# mine\na\n# mine too\n\nb', ['3-5', '7-7']],
    ['a blank line in a def', 'def f [] {\n1\n\n2\n}\n\nf', ['1-5', '7-7']],
    ['a blank line in a string', '"a\n\nb"\n\nr#\'\n\n\'#', ['1-3', '5-7']],
    ['a pipe beside a blank line', 'a |\n\nb\n\nc\n\n| d', ['1-3', '5-7']],
    ['an attribute', '@test\n\ndef f [] {}', ['1-3']],
    ['nothing', '\n# only a comment\n', []],
    ['an unclosed bracket', 'a\n\n[b\n\nc\n', ['1-5']],
    ['main, which runs last', 'def main [] {\n1\n}\n\nlet a = 1', ['5-5', 'main 1-3']],
    [
      'main amid other statements',
      'let a = 1\n# help\ndef main [] {}\nlet b = 2',
      ['1-1', '4-4', 'main 2-3'],
    ],
  ])('%s', (_, source, expected) => {
    expect(ranges(source)).toEqual(expected);
  });

  it('times the subcommand that the arguments call', () => {
    expect(ranges('def main [] {}\n\ndef "main go" [] {}', ['go', 'x'])).toEqual([
      '1-1',
      'main 3-3',
    ]);
  });
});

const STATEMENTS = [
  'print "a # b"',
  "print 'it is } here'",
  'print "quote \\" and\n\nblank"',
  'print `tick \' "`',
  "print r#'raw ' \n\n }'#",
  "print r##'a'#\n\nb'##",
  'print $"x (1 + 1) y"',
  'print $\'("a")\n\n\'',
  "let list = [\n  1 # it's one\n\n  2\n]",
  'let record = {\n  a: "}"\n\n  b: {c: [1]}\n}',
  '[[a b]; [1 2]]\n| length',
  '[1 2]\n# between\n| length',
  '[1 2] |\n  length',
  'if true {\n\n  1\n} else {\n\n  2\n}',
  '(\n  1\n\n  + 2\n)',
  'do {|| # don\'t\n\n  "é😀" }',
  'print a#b',
  'print http://example.invalid/#top',
  '^true e>| ignore',
  'match 1 {\n  1 | 2 => a,\n\n  _ => b\n}',
  'mut n = 1',
];
const SEPARATORS = [
  '\n',
  '\n\n',
  '; ',
  ';\n\n',
  ' # why\n',
  '\n\n# "loose\n\n',
  '\r\n\r\n',
  '\n \t\n',
];

describe.each(['0.109.1', '0.115.1'])("statements, against Nushell %s's parser", (version) => {
  it('begin where its pipelines begin', async () => {
    const part = fc.tuple(fc.constantFrom(...STATEMENTS), fc.constantFrom(...SEPARATORS));
    const scripts = fc
      .sample(fc.array(part, { minLength: 1, maxLength: 8 }), { seed: 2, numRuns: 150 })
      .map((parts) => `null\n${parts.flat().join('')}`);
    const folder = tempFolder({ 'scripts.json': JSON.stringify(scripts) });
    const { stdout, stderr } = plainNu(await provideShell(version), [
      '-c',
      `open ${join(folder, 'scripts.json')} | each {|source|
        let parsed = ast --json $source
        if $parsed.error != "null" { error make {msg: $source} }
        let starts = $parsed.block | from json | get pipelines | each { get elements.0.expr.span.start }
        $starts | each { $in - $starts.0 }
      } | to json`,
    ]);
    expect(stderr).toBe('');
    const byteStarts = scripts.map((source) =>
      splitStatements(source).map(({ start }) => Buffer.byteLength(source.slice(0, start))),
    );
    expect(byteStarts).toEqual(JSON.parse(stdout));
  });
});
