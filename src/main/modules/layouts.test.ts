import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type Files, tempFolder, writeFiles } from '../../../testing/files';
import { locateModule } from './locate';

const CODE = 'export def f [] {}';

function repository(files: Files): string {
  const root = join(tempFolder(), 'nu-kit');
  mkdirSync(root);
  writeFiles(root, files);
  return root;
}

describe('the module in a repository', () => {
  it.each<[string, Files, object]>([
    [
      'mod.nu at the root',
      { 'mod.nu': CODE, 'sub/mod.nu': CODE },
      { name: 'nu-kit', entry: '', otherModules: [] },
    ],
    [
      'mod.nu at any depth',
      { 'a/b/c/mod.nu': CODE, 'tests/mod.nu': CODE },
      { name: 'c', entry: 'a/b/c', otherModules: [] },
    ],
    [
      'the one named like the repository',
      { 'aa/mod.nu': CODE, 'kit/mod.nu': CODE },
      { entry: 'kit', otherModules: ['aa'] },
    ],
    [
      'a single file',
      { 'toolkit.nu': CODE, 'tool.nu': CODE },
      { name: 'tool', entry: 'tool.nu', loading: 'use' },
    ],
    ['a script', { 'go.nu': 'def main [] {}' }, { entry: 'go.nu', loading: 'source' }],
    ['a folder called src', { 'src/mod.nu': CODE }, { name: 'nu-kit', entry: 'src' }],
    [
      'src, exporting the name of the repository',
      { 'src/mod.nu': 'export def nu-kit [] {}' },
      { name: 'src' },
    ],
    [
      'nupackage.nuon',
      {
        'nupackage.nuon': '{package: {name: b, license: MIT, nu-version: "0.109"}}',
        'a/mod.nu': CODE,
        'b/mod.nu': CODE,
      },
      { entry: 'b', license: 'MIT', nuVersion: '0.109' },
    ],
    [
      'nupackage.toml',
      {
        'nupackage.toml':
          '[package]\nname = "b"\n[dependencies.modules]\nc = { git = "o/c", tag = "v1" }',
        'a/mod.nu': CODE,
        'b/mod.nu': CODE,
      },
      { entry: 'b', declared: [{ name: 'c', address: { source: 'o/c', tag: 'v1' } }] },
    ],
    [
      'a nupm module',
      {
        'nupm.nuon': '{name: z, type: module, version: 0.1.0}',
        'a/mod.nu': CODE,
        'z/mod.nu': CODE,
      },
      { entry: 'z' },
    ],
    [
      'a nupm script',
      { 'nupm.nuon': '{name: z, type: script}', 'a/mod.nu': CODE, 'z.nu': 'def main [] {}' },
      { entry: 'z.nu' },
    ],
    [
      'a nupm package with a build',
      { 'nupm.nuon': '{name: z, type: custom}', 'build.nu': 'def main [] {}', 'lib.nu': CODE },
      { entry: 'lib.nu' },
    ],
    [
      'a nupm workspace',
      {
        'nupm.nuon': '{workspace: [pkgs/y pkgs/x]}',
        ...Object.fromEntries(
          ['x', 'y'].flatMap((name) => [
            [`pkgs/${name}/nupm.nuon`, `{name: ${name}}`],
            [`pkgs/${name}/${name}/mod.nu`, CODE],
          ]),
        ),
      },
      {
        entry: 'pkgs/y/y',
        otherModules: ['pkgs/x/x'],
        libraries: { x: 'pkgs/x/x', y: 'pkgs/y/y' },
      },
    ],
    [
      'numng.json',
      {
        'numng.json':
          '{"nu_libs": {"web.nu": "code/mod.nu"}, "depends": "o/c", "build_command": "exit 1"}',
        'a/mod.nu': CODE,
        'code/mod.nu': CODE,
      },
      { name: 'web', entry: 'code', declared: [{ address: { source: 'registry:o/c' } }] },
    ],
    [
      'a manifest in UTF-16 with CRLF',
      {
        'nupm.nuon': Buffer.from('\ufeff{\r\n name: z\r\n description: "é"\r\n}', 'utf16le'),
        'z/mod.nu': CODE,
      },
      { description: 'é' },
    ],
  ])('%s', (_, files, expected) => {
    expect(locateModule(repository(files), {})).toMatchObject(expected);
  });

  it('is found by a path, with the manifest above it', () => {
    const root = repository({
      'nupackage.nuon': '{package: {nu-version: "0.109"}}',
      'a/mod.nu': CODE,
      'b/mod.nu': CODE,
    });
    for (const path of ['b', './b/', 'b/mod.nu']) {
      expect(locateModule(root, { path })).toMatchObject({
        entry: 'b',
        nuVersion: '0.109',
        otherModules: ['a'],
      });
    }
  });
});

describe('is refused', () => {
  it.each<[Files, RegExp]>([
    [{ 'nupm.nuon': '{\n name: [a\n}' }, /nupm\.nuon: line 3/],
    [{ 'nupm.nuon': `{description: "${'x'.repeat(1_000_001)}"}` }, /larger than 1\.0 MB/],
    [{ 'nupm.nuon': `{a: ${'['.repeat(100)}${']'.repeat(100)}}` }, /nested more than 100/],
    [{ 'numng.json': `{"a": ${'['.repeat(100)}${']'.repeat(100)}}` }, /nested more than 100/],
    [
      { 'nupackage.nuon': '{dependencies: {modules: {a: {tag: v1}}}}' },
      /dependencies\.modules\.a\.git/,
    ],
    [
      { 'nupackage.nuon': '{dependencies: {modules: {"../a": {git: o/a}}}}' },
      /dependencies\.modules/,
    ],
    [{ 'nupm.nuon/a': '' }, /nupm\.nuon: it is not a file/],
    [{ 'nupm.nuon': '{workspace: [../..]}' }, /leads out/],
    [{ 'numng.json': '{"nu_libs": {"a": "/etc"}}' }, /leads out/],
    [{ 'numng.json': '{"linkin": {"../a": {"name": "o/a"}}}' }, /leads out/],
  ])('with a bad manifest (%#)', (files, cause) => {
    expect(() => locateModule(repository({ ...files, 'kit/mod.nu': CODE }), {})).toThrow(cause);
  });

  it('by a path or a link that leads out', () => {
    const root = repository({ 'kit/mod.nu': CODE });
    symlinkSync(tempFolder({ 'mod.nu': CODE }), join(root, 'link'));
    for (const path of ['..', 'link', '/tmp'])
      expect(() => locateModule(root, { path })).toThrow('leads out');
  });
});
