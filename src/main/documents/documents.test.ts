import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';
import { findFences } from '../../shared/fences';
import { surroundingsOf } from '../lessons/page';
import { convert } from './convert';
import { removeDocumentOutputs } from './outputs';
import { runFences } from './run-fences';

const fence = (info: string, ...lines: string[]) => ['```' + info, ...lines, '```'].join('\n');

const FRESH = [
  '# Tides  ',
  fence('nu', 'let dépth = 21', 'def twice [] { $in * 2 }'),
  fence(
    'nushell',
    'print one',
    '$dépth | twice # why',
    '# => one',
    '# => 42',
    '',
    '"a',
    '',
    '# => kept"',
    '# => a',
    '# =>',
    '# => # => kept',
  ),
  '> - quoted\n>   ```nu\n>   ^echo hi\n>   # => hi\n>   ```',
  fence('nu O', '1'),
  fence('nu no-run', 'broken {', '# => left alone'),
  `${fence('nu separate-block', '1 + 1')}\n\nOutput:\n\n${fence('', '# => 2')}`,
  fence('sh', 'echo no'),
].join('\n\n');

it.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  [
    'UTF-16 with CRLF',
    (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
])('embed writes the outputs of a file in %s, and no other byte', async (_name, encoded) => {
  const cwd = tempFolder({ 'page.md': encoded(removeDocumentOutputs(FRESH).after) });
  const checked = await tidepool(['embed', '--check', 'page.md'], { cwd });
  expect(checked).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('+# => 42') });
  await tidepool(['embed', 'page.md'], { cwd });
  expect(readFileSync(join(cwd, 'page.md'))).toEqual(encoded(FRESH));
  expect((await tidepool(['embed', '--check', 'page.md'], { cwd })).exitCode).toBe(0);
});

it('embed keeps the error of a try, runs a run-once once, and writes nothing after a failure', async () => {
  const meant = `${fence('nu try', 'error make {msg: stranded}')}\n${fence('nu run-once', '7')}\n`;
  const failing = `${meant}\n${fence('nu', '1', '1 / 0')}\n`;
  const cwd = tempFolder({ 'meant.md': meant, 'failing.md': failing });
  expect((await tidepool(['embed', '--echo', 'meant.md'], { cwd })).stdout).toMatch(
    /# => .*stranded[^]*meant.md:2:[^]*2 . error make \{msg: stranded\}\n[^]*```nu no-run\n7\n# => 7\n/,
  );
  const { exitCode, stderr } = await tidepool(['embed', 'failing.md'], { cwd });
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('[failing.md:10:')]);
  expect(stderr).not.toContain('__tidepool');
  expect(readFileSync(join(cwd, 'failing.md'), 'utf8')).toBe(failing);
});

it.each(['0.91.0', '0.115.1'])('on %s, a fence that fails spoils no other', async (nuVersion) => {
  await provideShell(nuVersion);
  const codes = [
    'let a = 1; def main [] { print never }',
    'if {',
    '1 / 0',
    'exit 0',
    'def main [] { }; "\\e[1m\\a"',
    '[{a: $a}]',
  ];
  const text = [...codes.map((code) => fence('nu', code)), fence('nu new-instance', '$a')].join(
    '\n',
  );
  const results = await runFences(
    findFences(text),
    await surroundingsOf({ text }, { nuVersion }, {}),
    {},
  );
  expect(results.map(({ hasFailed }) => hasFailed)).toEqual([
    false,
    true,
    true,
    false,
    false,
    false,
    true,
  ]);
  expect(results[4]?.value?.value).toEqual({ type: 'string', value: '\x1b[1m\x07' });
  expect(results[5]).toMatchObject({
    value: { typeName: 'table<a: int>' },
    durationMs: expect.any(Number),
  });
});

it('a script becomes a document and comes back, and so does a document', () => {
  const script =
    '#!/usr/bin/env nu\n\n# Low water\n\n# Doubles\ndef twice [] {\n\n  # why\n\n  "```"\n}\n\n2\n# => 2\n';
  const page = convert({ name: 'a.nu', text: script });
  expect(page.text).toContain('\n\nLow water\n\n````nu\n# Doubles\n');
  expect(convert(page)).toEqual({ name: 'a.nu', text: script });
  const text =
    ['# Title', 'Words', fence('nu', '1'), fence('nu no-run', 'a', '', 'b')].join('\n\n') + '\n';
  expect(convert(convert({ name: 'b.md', text }))).toEqual({ name: 'b.md', text });
});
