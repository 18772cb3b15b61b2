import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startCli, tidepool } from '../../../testing/cli';
import { redirectProviders } from '../../../testing/environment';
import { tempFolder } from '../../../testing/files';
import { type GitServer, type Repository, startGitServer } from '../../../testing/git-server';
import { leftoverScratch } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { findProgram } from '../store/find-program';
import { cachePath } from '../store/folders';

const saying = (text: string) => ({ 'kit/mod.nu': `export def say [] { "${text}" }` });
const cachedModules = () =>
  existsSync(cachePath('modules')) ? readdirSync(cachePath('modules')) : [];

let server: GitServer;
let kit: Repository;
let first: string;

async function say(...args: string[]) {
  const { stdout, stderr, exitCode } = await tidepool(['x', ...args, 'say']);
  return exitCode === 0 ? stdout.trim() : `${exitCode}: ${stderr}`;
}

beforeAll(async () => {
  server = await startGitServer();
  Object.assign(process.env, redirectProviders(server.url));
  kit = server.repository('owner/kit');
  first = kit.commit(saying('nine'), '0.0.9');
  kit.commit(saying('eighteen'), '0.0.18');
  kit.commit(saying('tip'));
});
afterAll(() => server.close());

describe('tidepool x', () => {
  it('picks the revision as qvx does', async () => {
    expect(await say('owner/kit')).toBe('eighteen');
    expect(await say(`${kit.url}@0.0.9`)).toBe('nine');
    expect(await say('--tag', '0.0.9', 'owner/kit')).toBe('nine');
    expect(await say('--branch', 'main', 'owner/kit')).toBe('tip');
    expect(await say('--rev', first.slice(0, 7), 'owner/kit')).toBe('nine');
    expect(await say('--rev', first, 'owner/kit')).toBe('nine');
  });

  it('uses the default branch without tags, and asks again only with --refresh', async () => {
    const untagged = server.repository('owner/untagged');
    const commit = untagged.commit(saying('old'));
    expect([await say(untagged.url), await say('--rev', commit.slice(0, 8), untagged.url)]).toEqual(
      ['old', 'old'],
    );
    untagged.commit(saying('new'));
    server.requests.length = 0;
    expect(await tidepool(['x', untagged.url, 'say'])).toMatchObject({
      stdout: 'old\n',
      stderr: '',
    });
    expect(await say('--rev', commit.slice(0, 8), untagged.url)).toBe('old');
    expect(server.requests).toEqual([]);
    expect(await say('--refresh', untagged.url)).toBe('new');
  });

  it("honours the module's nu-version, unless told otherwise", async () => {
    await provideShell('0.109.1');
    const pinned = server.repository('owner/pinned');
    pinned.commit({
      'nupackage.nuon': '{package: {name: pinned, version: "1.0.0", nu-version: ">=0.109,<0.110"}}',
      'pinned/mod.nu': 'export def say [] { version | get version }',
    });
    expect(await say(pinned.url)).toBe('0.109.1');
    expect(await say('--nu-version', '0.115.1', pinned.url)).toBe('0.115.1');
  });

  it('lets several processes fill one cold cache', async () => {
    const shared = server.repository('owner/shared');
    shared.commit(saying('same'));
    expect(await Promise.all([1, 2, 3, 4].map(() => say(shared.url)))).toEqual(
      Array(4).fill('same'),
    );
  });
});

describe('a failure names its cause and leaves the cache sound', () => {
  beforeAll(() => say('owner/kit'));

  it.each([
    [['not a url'], /^125: .*is not a module's source/],
    [['owner/missing'], /^125: .*no repository at https:\/\/github.com\/owner\/missing/s],
    [['owner/kit@9.9'], /^125: .*no tag 9\.9.*0\.0\.18, 0\.0\.9/s],
    [['owner/kit@constructor'], /^125: .*no tag constructor/s],
    [['--branch', 'nope', 'owner/kit'], /^125: .*no branch nope/s],
    [['--rev', 'abcdef1', 'owner/kit'], /^125: .*no commit abcdef1/s],
    [['--nu-version', 'newest', 'owner/kit'], /^125: .*"newest" is not a Nushell version/s],
    [['--offline', 'owner/other'], /^125: .*not in the cache.*offline/s],
  ])('%j', async (args, expected) => {
    const before = cachedModules();
    expect(await say(...args)).toMatch(expected);
    expect([cachedModules(), leftoverScratch()]).toEqual([before, []]);
    expect(await say('--offline', 'owner/kit')).toBe('eighteen');
  });

  it('no network', async () => {
    const gone = await startGitServer();
    await gone.close();
    const url = gone.url.replace('//', '//me:hunter2@');
    expect(await say(`${url}owner/kit`)).toMatch(/^125: (?!.*hunter2).*Cannot reach/s);
  });

  it('no git, which a warm run does not need', async () => {
    const env = { PATH: tempFolder() };
    symlinkSync(findProgram('bwrap'), join(env.PATH, 'bwrap'));
    expect(await tidepool(['x', 'owner/new', 'say'], { env })).toMatchObject({
      exitCode: 125,
      stderr: expect.stringContaining('needs git'),
    });
    expect((await tidepool(['x', 'owner/kit', 'say'], { env })).stdout).toBe('eighteen\n');
  });

  it('an empty repository, and one without Nushell', async () => {
    const repository = server.repository('owner/prose');
    expect(await say(repository.url)).toMatch(/^125: .*empty repository/s);
    repository.commit({ 'README.md': 'words' });
    expect(await say(repository.url)).toMatch(/^125: .*no Nushell module/s);
  });

  it('Ctrl-C while a server hangs', async () => {
    const silent = createServer();
    await new Promise<void>((resolve) => silent.listen(0, '127.0.0.1', resolve));
    const connected = new Promise((resolve) => silent.once('connection', resolve));
    const { child, ended } = startCli([
      'x',
      `http://127.0.0.1:${(silent.address() as AddressInfo).port}/a/b`,
      'say',
    ]);
    await connected;
    child.kill('SIGINT');
    expect((await ended).exitCode).toBe(130);
    silent.close();
  });
});
