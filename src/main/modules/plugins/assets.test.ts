import { expect, it } from 'vitest';
import { checksumIn } from '../../shells/checksum-list';
import { parseQuiverManifest } from '../manifests/quiver';
import { chooseAsset } from './assets';

const ASSETS = [
  'nu_plugin_a-x86_64-unknown-linux-gnu.tar.gz.sha256',
  'nu_plugin_a-x86_64-unknown-linux-gnu.deb',
  'nu_plugin_ab-x86_64-unknown-linux-gnu.tar.gz',
  'nu_plugin_a-x86_64-unknown-linux-musl.tar.gz',
  'nu_plugin_a-x86_64-unknown-linux-gnu.tar.xz',
  'nu_plugin_a-aarch64-linux-android.tar.gz',
  'nu_plugin_a-1.2.0-macos-universal',
  'nu_plugin_a_Windows_amd64.msi',
  'nu_plugin_a_Windows_amd64.zip',
].map((name) => ({ name }));

it.each([
  ['linux-x64', 'nu_plugin_a-x86_64-unknown-linux-gnu.tar.xz'],
  ['linux-arm64', undefined],
  ['darwin-arm64', 'nu_plugin_a-1.2.0-macos-universal'],
  ['windows-x64', 'nu_plugin_a_Windows_amd64.zip'],
])('the asset for %s is %s', (platform, name) => {
  expect(chooseAsset(ASSETS, 'nu_plugin_a', platform)?.name).toBe(name);
});

it('checksums are read in either style', () => {
  const [a, b] = ['a'.repeat(64), 'b'.repeat(64)];
  const list = `# Sums\r\n${a.toUpperCase()} *./dist/a.zip\r\nSHA256 (b.zip) = ${b}\r\nabc  c.zip`;
  expect(['a.zip', 'b.zip', 'c.zip'].map((name) => checksumIn(list, name))).toEqual([
    a,
    b,
    undefined,
  ]);
});

it.each([
  ['{ tag: v1 }', 'needs a git repository'],
  ['{ source: nu-core, tag: v1 }', 'takes no git, tag'],
  ['{ source: cargo }', 'either "git" or "nu-core"'],
  ['{ git: a/b, bin: "../nu" }', 'not a path'],
])('the declaration %s is refused', (entry, cause) => {
  expect(() => parseQuiverManifest(`{ dependencies: { plugins: { a: ${entry} } } }`)).toThrow(
    cause,
  );
});
