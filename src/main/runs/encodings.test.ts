import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { command, runToEnd } from '../../../testing/runs';
import { decodeText, encodeText } from '../store/text-encoding';

const FOLDER = `l'été "2026" (a b)`;
const windows = (text: string) => text.replaceAll('\n', '\r\n');
const SAVERS = {
  'UTF-8 with a BOM': (text: string) => Buffer.from(`\ufeff${windows(text)}`),
  'UTF-16LE': (text: string) => Buffer.from(`\ufeff${windows(text)}`, 'utf16le'),
  'UTF-16BE without a BOM': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text: string) => Buffer.from(windows(text).replaceAll('€', '\x80'), 'latin1'),
};

it.each(Object.entries(SAVERS))(
  'scripts, imports, modules and manifests work in %s',
  async (_, save) => {
    const files = {
      'a.nu': '# /// tidepool\n# {nu-version: "0.115"}\n# ///\nuse kit\n\n$"(kit say)é"\n',
      'kit/mod.nu': 'use wörd.nu\nexport def say [] { wörd }\n',
      'kit/wörd.nu': 'export def main [] { "€" }\n',
      'nupm.nuon': '{\n  name: kit\n  description: "é"\n}\n',
    };
    const folder = join(
      tempFolder(
        Object.fromEntries(
          Object.entries(files).map(([name, text]) => [join(FOLDER, name), save(text)]),
        ),
      ),
      FOLDER,
    );
    for (const noSandbox of [false, true]) {
      expect(
        (
          await runToEnd({
            target: { kind: 'script', path: join(folder, 'a.nu'), args: [] },
            profile: true,
            noSandbox,
          })
        ).stdout,
      ).toBe('€é\n');
    }
    expect((await runToEnd(command(folder, ['say']))).stdout).toBe('€\n');
    expect(encodeText(decodeText(save(files['a.nu'])))).toEqual(save(files['a.nu']));
  },
);

it.each([
  [Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 1]), 'binary'],
  [Buffer.alloc(5_000_001, '#'), 'larger than 5.0 MB'],
])('what is no script is refused (%#)', async (bytes, cause) => {
  const path = join(tempFolder({ 'a.nu': bytes }), 'a.nu');
  expect((await runToEnd({ target: { kind: 'script', path, args: [] } })).error.message).toContain(
    cause,
  );
});
