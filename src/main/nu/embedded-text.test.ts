import { describe, expect, it } from 'vitest';
import { ReplEntryReader } from '../../shared/repl-entries';
import { appendEntries } from './append-entries';
import { findCapturePoints, withOutputs } from './capture-points';
import { type DocstringExample, findExamples, withTranscript } from './documented-examples';
import { applyEdits } from './edits';

const withEach = (source: string, outputs: string[]) =>
  applyEdits(
    source,
    findCapturePoints(source).points.flatMap((point) => withOutputs(source, point, outputs)),
  );

describe('capture points', () => {
  it('are found at any depth, and never in strings or comments', () => {
    const { points, strayLines } = findCapturePoints(
      [
        "# it's 1 | print $in",
        'let a = "x | print $in',
        '# => kept"',
        "let b = r#'y' | print $in",
        "'#; [{|| a#b |print  $in ",
        '}] # 2 | print $in',
        '3 | print $in # opted out',
        '# => by hand',
        '$"(4)" | print $in',
      ].join('\n'),
    );
    expect([points.map(({ line }) => line), strayLines]).toEqual([[5, 9], [8]]);
  });

  it.each([
    ['1 | print $in', '1 | print $in\n# => é\n# => \n# => b'],
    ['\r\n1 | print $in\r\n\n\n2', '\r\n1 | print $in\r\n# => é\r\n# => \r\n# => b\r\n\n\n2'],
  ])('take their output and give it back, byte for byte: %j', (bare, full) => {
    expect(withEach(bare, ['\x1b[31mé\r\n\nb\n'])).toBe(full);
    expect(withEach(full, [])).toBe(bare);
  });

  it("keep an indent and trimmed lines, and own the output after embed-add's gap", () => {
    const trimmed = '1 | print $in\n  # => a\n  # =>\n  # => b\n';
    expect(withEach(trimmed, ['a\n\nb'])).toBe(trimmed);
    expect(withEach(trimmed, ['c'])).toBe('1 | print $in\n  # => c\n');
    expect(withEach('1 | print $in\n\n# => 0\n2', ['1'])).toBe('1 | print $in\n# => 1\n\n2');
  });
});

describe('examples', () => {
  it('are read from attributes and from the docstrings of exports', () => {
    const found = findExamples(
      [
        '# > detached\n',
        '# Adds.\n# > 1\n# | add\n# 2\n# > add\n#\n# Prose',
        '@example "a" { "--result" } --result [\n1]',
        '@example b --result=2 { add }',
        'export def add [] { "@example c { 1 } --result 2" }',
        '# > hidden\n@example c { hidden }\ndef hidden [] {}',
      ].join('\n'),
    );
    expect(found).toMatchObject([
      { line: 4, block: '{\n1\n| add\n}', lines: ['# 2'] },
      { line: 7, block: '{\nadd\n}', lines: [] },
      { description: 'a', block: '{ "--result" }', result: { text: '[\n1]' } },
      { block: '{ add }', result: { text: '2' } },
      { command: 'hidden', result: undefined },
    ]);
  });

  it.each(['plain', 'a\n\nb', '| a |', 'a\n> b', '=> a', ''])('settle on the output %j', (text) => {
    const refresh = (source: string, output: string) =>
      applyEdits(
        source,
        withTranscript(source, findExamples(source)[0] as DocstringExample, output),
      );
    const bare = '# > a\n#\n# Prose\nexport def a [] {}';
    const once = refresh(bare, text);
    expect([refresh(once, text), refresh(once, '')]).toEqual([once, bare]);
  });
});

it("reads a shell's entries however they are cut, and appends them", () => {
  const message = (line: string, previous = '', output = '') =>
    `\x1b]633;P;TidepoolEmbed=${encodeURIComponent(JSON.stringify({ line, previous, output }))}\x07`;
  const stream = Buffer.from(
    [
      message('embed-add', 'let a = 1'),
      '\x1b]633;P;TidepoolEmbed=%zz\x07é',
      message('embed-add', 'ls'),
      message('"é | embed-add" | embed-add -p | length', '', 'é\n'),
    ].join(''),
  );
  const reader = new ReplEntryReader();
  const entries = [...stream].flatMap((byte) => reader.push(Uint8Array.of(byte)));
  expect(new ReplEntryReader().push(stream)).toEqual(entries);
  expect(appendEntries('# a\r\n', entries)).toBe(
    '# a\r\n\r\nlet a = 1\r\n\r\nls | print $in\r\n\r\n"é | embed-add" | print $in\r\n# => é\r\n',
  );
});
