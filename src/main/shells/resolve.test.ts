import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import manifest from '../../../package.json';
import { useShellSources } from '../../../testing/shell-sources';
import { provideShell } from '../../../testing/shells';
import { DEFAULT_NU_VERSION } from './default-version';
import { installShell } from './install';
import { resolveShell } from './resolve';

test('the default is the version that package.json bundles', () => {
  expect(Object.values(manifest.optionalDependencies)).toEqual([DEFAULT_NU_VERSION]);
});

test.each([DEFAULT_NU_VERSION, '0.109.1', '0.91.0'])('the real %s runs', async (version) => {
  await provideShell(version);
  const { executable } = await resolveShell(version, { freshness: 'offline' });
  const output = execFileSync(executable, ['-n', '-c', '(version).version'], { encoding: 'utf8' });
  expect(output.trim()).toBe(version);
});

describe('choosing', () => {
  const sources = useShellSources();

  test('prefers the default, then the highest installed, and asks no source', async () => {
    const installed = ['0.98.0', '0.100.0', '0.900.0'];
    for (const version of [...installed, '0.101.0']) sources.npm.publish(version);
    for (const version of installed) await installShell(version);
    sources.npm.requests.length = 0;
    expect((await resolveShell(undefined)).origin).toBe('bundled');
    expect((await resolveShell('>=0.98')).version).toBe(DEFAULT_NU_VERSION);
    expect((await resolveShell('<0.110', { freshness: 'refresh' })).version).toBe('0.100.0');
    expect(sources.npm.requests).toEqual([]);
  });

  test('downloads the highest match that can be verified when none is installed', async () => {
    sources.npm.publish('0.98.0');
    sources.github.publish('0.99.0');
    sources.github.publish('0.100.0', { checksum: 'none' });
    expect((await resolveShell('<0.110')).version).toBe('0.99.0');
  });
});
