import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { parseSource, repositoryName, withoutCredentials } from './source';
import { highestVersionTag } from './version-tags';

const latest = { kind: 'latest' };

it.each([
  ['owner/repo', 'https://github.com/owner/repo', latest],
  ['owner/repo.nu@v1.2', 'https://github.com/owner/repo.nu', { kind: 'tag', name: 'v1.2' }],
  ['gitlab:group/sub/repo', 'https://gitlab.com/group/sub/repo', latest],
  ['codeberg:owner/repo@1', 'https://codeberg.org/owner/repo', { kind: 'tag', name: '1' }],
  ['bitbucket:owner/repo', 'https://bitbucket.org/owner/repo', latest],
  ['github.com/owner/repo/', 'https://github.com/owner/repo', latest],
  ['https://github.com/owner/repo?tab=readme#top', 'https://github.com/owner/repo', latest],
  ['git@host.example:owner/repo.git', 'git@host.example:owner/repo.git', latest],
  ['git@host.example:repo@v2', 'git@host.example:repo', { kind: 'tag', name: 'v2' }],
  ['ssh://git@host.example:22/repo', 'ssh://git@host.example:22/repo', latest],
  ['file:///srv/my repo', 'file:///srv/my repo', latest],
  [
    'https://github.com/o/r/tree/main/a%20b',
    'https://github.com/o/r',
    { kind: 'ref', name: 'main/a b' },
  ],
  [
    'https://gitlab.com/g/s/r/-/blob/v1/x.nu',
    'https://gitlab.com/g/s/r',
    { kind: 'ref', name: 'v1/x.nu' },
  ],
  [
    'https://codeberg.org/o/r/src/branch/dev/x',
    'https://codeberg.org/o/r',
    { kind: 'ref', name: 'dev/x' },
  ],
])('reads %s', (source, url, revision) => {
  expect(parseSource({ source })).toEqual({ kind: 'git', url, revision });
});

it('reads a folder as it is, and as a repository once a revision is named', () => {
  const location = tempFolder();
  expect(parseSource({ source: location })).toEqual({ kind: 'local', location });
  expect(parseSource({ source: `${location}@v1` })).toMatchObject({
    kind: 'git',
    url: pathToFileURL(location).href,
  });
});

it.each([
  '',
  'not a source',
  '--upload-pack=x',
  'ext::sh -c x',
  'ftp://host.example/a',
  'ssh://-oProxyCommand=x/a',
  'github:alone',
  'owner/repo@',
  './missing',
])('refuses %j', (source) => {
  expect(() => parseSource({ source })).toThrow(
    expect.objectContaining({ report: expect.objectContaining({ code: 'bad-source' }) }),
  );
});

it.each([
  ['dotnu', { name: 'dotnu' }],
  ['owner/repo/part@^1.2', { name: 'owner/repo/part', version: '^1.2' }],
  ['registry:owner/repo', { name: 'owner/repo' }],
])('looks for %s in the registries', (source, expected) => {
  expect(parseSource({ source })).toEqual({ kind: 'registry', ...expected });
});

it('refuses two revisions', () => {
  expect(() => parseSource({ source: 'owner/repo@v1', branch: 'main' })).toThrow('only one');
});

it('names a repository, and never shows its password', () => {
  expect(
    ['https://h/o/a.nu.git', 'git@h:b', 'file:///c/.git', 'https://h/..'].map(repositoryName),
  ).toEqual(['a.nu', 'b', 'c', 'module']);
  expect(withoutCredentials('at https://me:token@h/o/r')).toBe('at https://h/o/r');
});

it('finds the highest version by number, and a prerelease only for want of a release', () => {
  expect(highestVersionTag(['0.0.9', '0.0.18', 'nightly', 'v0.1.0-rc.1'])).toBe('0.0.18');
  expect(highestVersionTag(['v2.0.0-rc.9', 'v2.0.0-rc.10'])).toBe('v2.0.0-rc.10');
  expect(highestVersionTag(['nightly'])).toBeUndefined();
});
