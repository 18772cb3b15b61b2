import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { tempFolder } from '../../../../testing/files';
import { quiverChecksum } from '../../modules/quiver/checksum';
import { exportedFiles, quiverFolder } from '../../modules/quiver/export';
import { parseDeclaredSource, parseSource } from '../../modules/source';
import { removeField, setField } from '../../nu/nuon-edit';
import { formatLock, type Lock, readLock } from './lock-file';
import { requirementsOverlap } from './warnings';

afterEach(() => vi.unstubAllEnvs());

const KIT = ['dependencies', 'modules', 'kit'];

it.each([
  [
    '{\n    package: {\n        name: a # mine\n    }\n}\n',
    '{\n    package: {\n        name: a # mine\n    }\n    dependencies: {\n        modules: {\n            kit: 1\n        }\n    }\n}\n',
  ],
  [
    '# top\r\n{\r\n  dependencies: {\r\n    modules: {\r\n      a: 0, # why\r\n    },\r\n  },\r\n}',
    '# top\r\n{\r\n  dependencies: {\r\n    modules: {\r\n      a: 0, # why\r\n      kit: 1,\r\n    },\r\n  },\r\n}',
  ],
  [
    '{ \n\ta: 0  \n}',
    '{ \n\ta: 0  \n\tdependencies: {\n\t\tmodules: {\n\t\t\tkit: 1\n\t\t}\n\t}\n}',
  ],
  ['{dependencies: {modules: {a: 0}}}', '{dependencies: {modules: {a: 0, kit: 1}}}'],
])('adds a field in the layout around it, and removes it without a trace: %j', (before, after) => {
  expect(setField(before, KIT, '1')).toBe(after);
  expect(removeField(after, KIT)).toBe(before);
});

it("removing a field keeps its neighbours' comments, and a record that holds one", () => {
  const text =
    '{\n  m: {\n    # about a\n    "a": {\n      x: 1\n    } # gone\n  }\n  b: 2, c: 3 # stays\n}';
  expect(removeField(removeField(text, ['m', 'a']), ['b'])).toBe(
    '{\n  m: {\n    # about a\n  }\n  c: 3 # stays\n}',
  );
});

it.each([
  [['mod.nu', 'kit/mod.nu'], '', ''],
  [['kit/mod.nu', 'a/mod.nu'], '', 'kit'],
  [['mod.nu', 'own/mod.nu'], '{\n  name: "own" # it\n}', 'own'],
  [['mod.nu', 'own/mod.nu'], '{ name: own }', ''],
  [['own/mod.nu', 'src/mod.nu'], '{\n name: own\n entry: ./src/mod.nu,\n}', 'src'],
  [['a/mod.nu', 'deep/er/kit/mod.nu'], '', 'deep/er/kit'],
  [['a/b/mod.nu', 'z/mod.nu', 'y/mod.nu'], '', 'y'],
  [['kit.nu'], '', undefined],
])('picks the folder that quiver would among %j, with the nupm.nuon %j', (paths, nupm, folder) => {
  const root = tempFolder({
    'nupm.nuon': nupm,
    ...Object.fromEntries(paths.map((path) => [path, ''])),
  });
  expect(quiverFolder(exportedFiles({ root, refusedLinks: {} }), 'kit')).toBe(folder);
});

it("hashes that folder's paths and contents in quiver's order, and a link as its target", () => {
  const root = tempFolder({
    'README.md': 'no',
    'kit/mod.nu': 'M',
    'kit/a.nu': '1',
    'kit/a/z.nu': '2',
  });
  symlinkSync('a.nu', join(root, 'kit/link'));
  const hashed = ['a/z.nu', '2', 'a.nu', '1', 'far', '/etc', 'link', 'a.nu', 'mod.nu', 'M'].join(
    '',
  );
  expect(quiverChecksum({ root, refusedLinks: { 'kit/far': '/etc' } }, 'kit')).toBe(
    createHash('sha256').update(hashed).digest('hex'),
  );
});

it("writes a lock in quiver's layout, and refuses a newer one", () => {
  const text = `# This file is generated automatically. Do not edit.
{
  version: 2,
  nu: {
    version: "0.109.1",
    artifacts: {
      x86_64-apple-darwin: { asset_url: "u", asset_sha256: "s" },
    },
  },
  packages: [
    {
      name: "z",
      git: "g",
      tag: "v1",
      rev: "r",
      sha256: "h",
    },
    {
      name: "a",
      kind: "plugin",
      git: "g",
      rev: "r",
      path: "a",
      artifacts: {
        x86_64-unknown-linux-gnu: { asset_url: "u", asset_sha256: "s", sha256: "h" },
      },
    },
  ],
}
`;
  const { nu, packages } = readLock(tempFolder({ 'quiver.lock': text })) as Lock;
  expect(formatLock({ nu, packages: packages.toReversed() })).toBe(text);
  expect(() => readLock(tempFolder({ 'quiver.lock': '{version: 3}' }))).toThrow('has version 3');
});

it.each([
  ['>=0.110', '0.109.1', false],
  ['>0.109', '<0.110.0', false],
  ['>0.109.0', '<0.110.0', true],
  ['0.101 || 0.109', '>=0.107,<0.110', true],
  ['<0.90', '<0.100', true],
])('%s and %s overlap: %s', (a, b, overlap) => expect(requirementsOverlap(a, b)).toBe(overlap));

it("quiver's default provider holds for what is typed, and not for what a file declares", () => {
  const withSetting = (provider: string): void => {
    const config = `{ default_git_provider: "${provider}" }`;
    vi.stubEnv('HOME', tempFolder({ '.config/quiver/config.nuon': config }));
  };
  vi.stubEnv('TIDEPOOL_GIT_PROVIDER', '');
  withSetting('Codeberg');
  expect(parseSource({ source: 'a/b@v1' })).toMatchObject({ url: 'https://codeberg.org/a/b' });
  expect(parseSource({ source: 'github:a/b' })).toMatchObject({ url: 'https://github.com/a/b' });
  expect(parseDeclaredSource({ source: 'a/b' })).toMatchObject({ url: 'https://github.com/a/b' });
  withSetting('git.example.com/');
  expect(parseSource({ source: 'a/b' })).toMatchObject({ url: 'https://git.example.com/a/b' });
  withSetting('nowhere');
  expect(() => parseSource({ source: 'a/b' })).toThrow('"nowhere" is not a git provider');
});
