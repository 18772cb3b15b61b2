import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { tempFolder } from '../../../../testing/files';
import { type GitServer, startGitServer } from '../../../../testing/git-server';
import { command, runToEnd } from '../../../../testing/runs';
import { provideShell } from '../../../../testing/shells';
import { searchOrder } from './search-order';

const VERSION = 'export def say [] { version | get version }';
/** Its flag was removed in 0.110. */
const OLD = `use std/iter\ndef unused [] { [] | iter scan --noinit 0 { 1 } }\n${VERSION}`;

let server: GitServer;
let old: string;

beforeAll(async () => {
  await provideShell('0.109.1');
  server = await startGitServer();
  const repository = server.repository('o/old');
  process.env.GIT_COMMITTER_DATE = '2026-01-10T12:00:00Z';
  repository.commit({ 'old/mod.nu': OLD });
  old = repository.url;
});
afterAll(() => server.close());

const local = (text: string, nuVersion?: string) =>
  tempFolder({
    'kit/mod.nu': text,
    ...(nuVersion && { 'nupackage.nuon': `{package: {nu-version: "${nuVersion}"}}` }),
  });

describe('the Nushell for a module', () => {
  it('is searched for, explained and remembered', async () => {
    const expected = {
      stdout: '0.109.1\n',
      notices: ['Using 0.109.1: on 0.115.1, `scan` has no flag `--noinit` (mod.nu:2)'],
    };
    expect(await runToEnd(command(old, ['say']))).toMatchObject(expected);
    const again = await runToEnd(command(old, ['say']));
    expect(again).toMatchObject(expected);
    expect(again.events.filter(({ type }) => type === 'progress')).toEqual([]);
  });

  it("is the user's choice, even where that fails", async () => {
    const { error } = await runToEnd(command(old, ['say'], { nuVersion: '0.115.1' }));
    expect(error).toMatchObject({
      code: 'module-load',
      message: expect.stringContaining('does not load on Nushell 0.115.1'),
    });
  });

  it('is searched for when what it declares is wrong', async () => {
    expect(
      (await runToEnd(command(local(OLD, '>=0.114'), ['say'], { freshness: 'offline' }))).stdout,
    ).toBe('0.109.1\n');
  });

  it('may not exist: then the best error is shown, with what was tried', async () => {
    const { error } = await runToEnd(
      command(local('export def say [] { ls --never }'), ['say'], { freshness: 'offline' }),
    );
    expect(error.message).toMatch(
      /any Nushell that was tried\. On 0\.109\.1, `ls` has no flag `--never` \(mod\.nu:1\)/,
    );
    expect(error.hint).toContain('On 0.115.1');
    expect(error.detail).toContain('ls --never');
  });

  it('is not searched for when local code is unfinished, or needs a plugin', async () => {
    for (const [text, cause] of [
      ['export def say [] {', 'Nushell 0.115.1'],
      ['export def say [] { "" | query web --query a }', 'query plugin'],
    ]) {
      const { error, events } = await runToEnd(command(local(text), ['say']));
      expect(error.message).toContain(cause);
      expect(events.filter(({ type }) => type === 'progress')).toEqual([]);
    }
  });
});

describe('the order of the search', () => {
  const releases = (installed: string[]) =>
    Array.from({ length: 25 }, (_, index) => `0.${91 + index}.0`)
      .concat('0.103.1')
      .map((version) => ({
        version,
        publishedAt: new Date(Date.UTC(2024, Number(version.split('.')[1]) - 91)).toISOString(),
        isInstalled: installed.includes(version),
      }));
  const order = (installed: string[]) =>
    searchOrder(releases(installed), '2025-01-15T00:00:00Z').map(({ version }) => version);

  it('begins at the release of its day, and widens in growing steps', () => {
    expect(order([])).toEqual([
      '0.103.1',
      '0.102.0',
      '0.104.0',
      '0.101.0',
      '0.99.0',
      '0.106.0',
      '0.96.0',
      '0.91.0',
      '0.110.0',
    ]);
  });

  it('tries what is installed before downloading more than that release', () => {
    expect(order(['0.105.0', '0.115.0']).slice(0, 4)).toEqual([
      '0.105.0',
      '0.103.1',
      '0.115.0',
      '0.102.0',
    ]);
    expect(order(['0.103.0'])).not.toContain('0.103.1');
  });
});
