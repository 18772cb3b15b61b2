import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type Files, tempFolder } from '../../../../testing/files';
import { numngFiles, numngPackage, nupmFiles, nupmRow } from '../../../../testing/registries';
import { readRegistry } from './read-registry';

const URL = 'https://example.invalid/owner/repo';
const repository = { url: 'https://example.invalid/registry', commit: 'c'.repeat(40) };

const readRemote = (files: Files, root = tempFolder(files)) =>
  readRegistry({ root, repository, isLocal: false }, '', repository.url);
const namesIn = (files: Files) => readRemote(files).listings.map(({ name }) => name);

describe('a numng registry', () => {
  it('lays each version over the defaults, and follows aliases', () => {
    const { listings, problems } = readRemote(
      numngFiles({
        'owner/kit': {
          _: {
            source_uri: URL,
            path_offset: 'lib',
            nu_libs: { kit: '.' },
            ':description': 'A kit',
            ':tags': ['lib'],
          },
          git: {},
          '0.9.0': { git_ref: 'v0.9.0', path_offset: 'old' },
          '0.10.0': { git_ref: 'v0.10.0' },
          stable: '0.9.0',
          latest: 'stable',
        },
      }),
    );
    expect(problems).toEqual([]);
    expect(listings).toMatchObject([
      { name: 'owner/kit', description: 'A kit', tags: ['lib'], kind: 'module' },
    ]);
    expect(listings[0]?.releases.map(({ version, ref, path }) => [version, ref, path])).toEqual([
      ['latest', 'v0.9.0', 'old'],
      ['0.10.0', 'v0.10.0', 'lib'],
      ['0.9.0', 'v0.9.0', 'old'],
      ['git', undefined, 'lib'],
      ['stable', 'v0.9.0', 'old'],
    ]);
    expect(listings[0]?.releases[0].numng).toEqual({ nu_libs: { kit: '.' } });
  });

  it('tells themes and compiled programs from modules', () => {
    const { listings } = readRemote(
      numngFiles({
        a: numngPackage({ ':tags': ['theme'] }),
        b: numngPackage({ nu_plugins: ['target/b'] }),
        c: numngPackage({ build_command: 'make', bin: { c: 'c' } }),
        d: numngPackage({ bin: { d: 'd.nu' } }),
        nu_plugin_e: numngPackage(),
      }),
    );
    expect(listings.map(({ kind }) => kind)).toEqual([
      'theme',
      'plugin',
      'plugin',
      'module',
      'plugin',
    ]);
  });

  it('loses only the entries and versions that are bad', () => {
    const { listings, problems } = readRemote({
      'repo/cut.json': '{"latest": ',
      'repo/list.json': '[]',
      'repo/huge.json': JSON.stringify(numngPackage({ ':description': 'x'.repeat(1_000_000) })),
      ...numngFiles({
        kit: {
          ...numngPackage({ ':tags': 7 }),
          a: 'b',
          b: 'a',
          c: 'constructor',
          d: { git_ref: 1 },
        },
        nowhere: { latest: {} },
      }),
    });
    expect(listings).toMatchObject([{ name: 'kit', tags: [], releases: [{ version: 'latest' }] }]);
    expect(problems.map((problem) => problem.split(':')[0]).join(' ')).toBe(
      'cut huge kit@a kit@b kit@c kit@d list nowhere@latest',
    );
  });
});

describe('a nupm registry', () => {
  it('puts the highest release first', () => {
    const versions = ['0.9.0', '0.10.0', '0.11.0-rc.1'];
    const [kit] = readRemote(
      nupmFiles({ kit: versions.map((version) => nupmRow(version)) }),
    ).listings;
    expect(kit?.releases.map(({ ref }) => ref)).toEqual(['v0.10.0', 'v0.11.0-rc.1', 'v0.9.0']);
  });

  it('finds a local package in the same commit, or beside a folder', () => {
    const files = nupmFiles({ kit: ['"1.0.0", ../pkgs/kit, local, null'] });
    expect(readRemote(files).listings[0]?.releases).toEqual([
      { version: '1.0.0', url: repository.url, ref: repository.commit, path: 'pkgs/kit' },
    ]);
    const root = tempFolder(files);
    expect(readRegistry({ root, isLocal: true }, '', root).listings[0]?.releases).toEqual([
      { version: '1.0.0', url: join(root, 'pkgs', 'kit') },
    ]);
  });

  it('loses only the entries and versions that are bad', () => {
    const { listings, problems } = readRemote({
      ...nupmFiles({ cut: [], kit: [nupmRow('1.0.0'), '"2.0.0", null, svn, null'] }),
      'registry/cut.nuon': '[[name',
    });
    expect(listings).toMatchObject([{ name: 'kit', releases: [{ version: '1.0.0' }] }]);
    expect(problems).toHaveLength(2);
  });

  it('may be empty', () => {
    expect(namesIn({ 'registry.nuon': '[]' })).toEqual([]);
  });
});

describe('a remote registry', () => {
  it.each([
    'file:///srv/kit',
    'file:/srv/kit',
    '/srv/kit',
    '../kit',
    'src/kit',
    'C:/kit',
    'ext::kit',
  ])('may not point at %s', (url) => {
    const numng = numngFiles({
      direct: numngPackage({ source_uri: url }),
      nested: numngPackage({ depends: [{ name: 'inner', source_uri: url }] }),
      sound: numngPackage({ source_uri: 'git@example.invalid:owner/repo' }),
    });
    expect(namesIn(numng)).toEqual(['sound']);
    expect(
      namesIn(nupmFiles({ direct: [nupmRow('1.0.0', url)], sound: [nupmRow('1.0.0')] })),
    ).toEqual(['sound']);
    expect(
      readRegistry({ root: tempFolder(numng), isLocal: true }, '', 'here').listings,
    ).toHaveLength(3);
  });

  it('may not lead out of its own files', () => {
    const rows = {
      up: ['"1.0.0", ../../kit, local, null'],
      root: ['"1.0.0", /srv/kit, local, null'],
    };
    expect(namesIn(nupmFiles({ ...rows, sound: [nupmRow('1.0.0')] }))).toEqual(['sound']);

    const root = tempFolder(numngFiles({ sound: numngPackage() }));
    const outside = tempFolder(numngFiles({ linked: numngPackage() }));
    symlinkSync(join(outside, 'repo', 'linked.json'), join(root, 'repo', 'linked.json'));
    expect(readRemote({}, root).problems).toEqual([expect.stringContaining('leads out')]);
  });
});

it('a path in a local repository means a repository, in either format', () => {
  const urls = [
    numngFiles({ kit: numngPackage({ source_uri: '/srv/kit' }) }),
    nupmFiles({ kit: [nupmRow('1.0.0', '/srv/kit')] }),
  ].map((files) => {
    const { listings } = readRegistry(
      { root: tempFolder(files), repository, isLocal: true },
      '',
      'here',
    );
    return listings[0]?.releases[0].url;
  });
  expect(urls).toEqual(['file:///srv/kit', 'file:///srv/kit']);
});

it.each<Files>([{ 'mod.nu': '' }, { 'package.json': '{"name": "kit"}' }, { 'registry.nuon': '{' }])(
  '%j is no registry',
  (files) => expect(() => readRemote(files)).toThrow('holds no registry'),
);
