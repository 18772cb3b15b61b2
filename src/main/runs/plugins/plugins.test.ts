import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { tidepool } from '../../../../testing/cli';
import { redirectProviders } from '../../../../testing/environment';
import { tempFolder, writeFiles } from '../../../../testing/files';
import { type GitServer, startGitServer } from '../../../../testing/git-server';
import {
  declaringTides,
  releaseTides,
  sha256,
  TIDES_ASSET,
  tidesPlugin,
} from '../../../../testing/plugins';
import { type GitHub, startGitHub, tarball } from '../../../../testing/release-servers';
import {
  command,
  leftoverScratch,
  runToEnd,
  script,
  TERMINAL,
  WatchedRun,
} from '../../../../testing/runs';
import { failureOf } from '../../../../testing/shell-sources';
import { provideShell } from '../../../../testing/shells';
import { inspectModule } from '../../explore/inspect';
import { lockScript } from '../../explore/lock-script';
import { Server } from '../../language/server';
import { withHeader } from '../../nu/header';
import { DEFAULT_NU_VERSION } from '../../shells/default-version';
import { assetNames } from '../../shells/platform';
import { resolveShell } from '../../shells/resolve';
import { readManifest } from '../../modules/manifests/read';
import { THIS_TRIPLE } from '../../modules/plugins/assets';
import { lockPlugin } from '../../modules/plugins/lock';

const VERSIONS = ['0.91.0', '0.101.0', DEFAULT_NU_VERSION];
const KIT = 'export def twice [] { (tide height) * 2 }';

let github: GitHub;
let git: GitServer;
let trace: string;
let commit: string;

const scriptWith = (tag?: string, code = 'tide height') =>
  withHeader(code, `{ ${declaringTides(tag)} }`);

beforeAll(async () => {
  for (const version of VERSIONS) await provideShell(version);
  [github, git] = [await startGitHub(), await startGitServer()];
  Object.assign(process.env, redirectProviders(git.url), {
    TIDEPOOL_GITHUB_API: github.url,
    npm_config_noproxy: '127.0.0.1',
  });
  trace = join(tempFolder(), 'trace');
  for (const nuVersion of VERSIONS) releaseTides(github, `v${nuVersion}`, { nuVersion, trace });
  releaseTides(github, 'v1');
  commit = git.repository('sea/nu_plugin_tides').commit({ 'README.md': '' }, 'v1');
});
afterAll(() => Promise.all([github.close(), git.close()]));

it.each(VERSIONS)(
  'on %s a script gets the release for it, in the sandbox, and then needs no network',
  async (nuVersion) => {
    const request = script(scriptWith(), { nuVersion });
    expect(await runToEnd(request)).toMatchObject({ stdout: '7\n', stderr: '' });
    const asked = github.requests.length;
    const warm = await runToEnd({ ...request, profile: true });
    expect(warm.stdout).toContain('7\n');
    expect(warm.events.filter(({ type }) => type === 'progress')).toEqual([]);
    expect(github.requests).toHaveLength(asked);
    expect(existsSync(trace)).toBe(false);
    expect(leftoverScratch()).toEqual([]);
  },
);

// The server of 0.91 loads no plugin file.
it.each(VERSIONS.slice(1))('on %s the language server knows its commands', async (nuVersion) => {
  const text = scriptWith(undefined, 'tide height --never');
  const server = new Server({ text, name: 'a.nu', nuVersion }, 30_000);
  await server.initialize();
  await server.setText(text);
  server.stop();
  await server.ended;
  expect(server.diagnostics[0].message).toContain('`tide height` command');
});

it("a project's plugin is there for its scripts and its REPL, and for no other run", async () => {
  const project = tempFolder({
    'nupackage.nuon': `{ ${declaringTides('v1')} }`,
    'kit/mod.nu': KIT,
  });
  expect((await runToEnd(script('use kit; kit twice', { project }))).stdout).toBe('14\n');
  const repl = new WatchedRun({ target: { kind: 'shell', modules: [] }, project }, TERMINAL);
  await vi.waitFor(() => expect(repl.text()).toContain('\x1b[6n'), 30_000);
  repl.run.write('exit (twice)\r');
  expect((await repl.finish()).exitCode).toBe(14);
  expect((await runToEnd(script('plugin list | length'))).stdout).toBe('0\n');
});

it('a plugin for another Nushell says which, and a module moves to that one', async () => {
  const message = `The plugin nu_plugin_tides is built for Nushell 0.101.0, and cannot work with`;
  for (const nuVersion of ['0.91.0', DEFAULT_NU_VERSION]) {
    const { error } = await runToEnd(script(scriptWith('v0.101.0'), { nuVersion }));
    expect(error.message).toBe(`${message} ${nuVersion}.`);
  }
  git
    .repository('sea/kit')
    .commit({ 'nupackage.nuon': `{ ${declaringTides('v0.101.0')} }`, 'kit/mod.nu': KIT });
  expect(await inspectModule({ source: 'sea/kit' }, {}, {})).toMatchObject({
    nuVersion: '0.101.0',
    commands: [{ name: 'twice' }],
    plugins: [{ name: 'nu_plugin_tides', revision: 'v0.101.0' }],
  });
  const { stdout } = await runToEnd(command('sea/kit', ['twice'], { freshness: 'offline' }));
  expect(stdout).toBe('14\n');
});

it("a core plugin comes from the archive of the run's Nushell", async () => {
  const [name] = assetNames(DEFAULT_NU_VERSION);
  const archive = tarball({ 'nu/nu': '', 'nu/nu_plugin_inc': tidesPlugin(DEFAULT_NU_VERSION) });
  github.release('nushell/nushell', DEFAULT_NU_VERSION, {
    [name]: archive,
    SHA256SUMS: `${sha256(archive)} *${name}`,
  });
  const run = (bin: string) =>
    runToEnd(
      script(
        withHeader(
          'plugin use inc; tide height',
          `{ dependencies: { plugins: { a: { source: nu-core, bin: ${bin} } } } }`,
        ),
      ),
    );
  expect((await run('nu_plugin_inc')).stdout).toBe('7\n');
  expect((await run('nu_plugin_ink')).error.hint).toContain('Its core plugins: nu_plugin_inc.');
});

it('without a checksum the user has to insist, and with a wrong one that does not help', async () => {
  releaseTides(github, 'bare', { checksum: 'none' });
  releaseTides(github, 'altered', { checksum: 'wrong' });
  const cwd = tempFolder({ 'bare.nu': scriptWith('bare'), 'altered.nu': scriptWith('altered') });
  const run = (...args: string[]) => tidepool(['run', ...args], { cwd });
  const refused = await run('bare.nu');
  expect(refused).toMatchObject({ exitCode: 125, stdout: '' });
  expect(refused.stderr).toMatch(/without a checksum[^]*--allow-unverified/);
  expect(github.requests.filter(({ url }) => url.includes('/bare/'))).toEqual([]);
  expect((await run('--allow-unverified', 'bare.nu')).stdout).toBe('7\n');
  const altered = await run('--allow-unverified', 'altered.nu');
  expect(altered).toMatchObject({ exitCode: 125, stdout: '' });
  expect(altered.stderr).toContain('does not match its checksum');
});

it('says what is wrong with a release that gives no working plugin', async () => {
  const broken = '#!/bin/sh\necho no such library >&2; exit 1\n';
  const program = `nu_plugin_tides-${THIS_TRIPLE}`;
  github.release('sea/nu_plugin_tides', 'broken', {
    [program]: broken,
    [`${program}.sha256`]: sha256(broken),
  });
  github.release('sea/nu_plugin_tides', 'empty', { 'notes.txt': '' });
  for (const [tag, cause] of [
    ['broken', /could not be registered.*no such library/],
    ['empty', /has no build for/],
    ['v9', /has no release v9/],
  ] as const) {
    expect(JSON.stringify((await runToEnd(script(scriptWith(tag)))).error)).toMatch(cause);
  }
});

describe('a lock', () => {
  it("is written as quiver's is, and a run is held to its checksums", async () => {
    const project = tempFolder({ 'nupackage.nuon': `{ ${declaringTides('v1')} }` });
    const [declared] = readManifest(project, '').plugins;
    const shell = await resolveShell(undefined);
    const plugin = tidesPlugin(DEFAULT_NU_VERSION);
    writeFileSync((await lockPlugin(declared, shell, {})).executable, 'damaged in the cache');
    const { row, executable } = await lockPlugin(declared, shell, {});
    expect(readFileSync(executable, 'utf8')).toBe(plugin);
    expect(row).toMatchObject({ kind: 'plugin', tag: 'v1', rev: commit, path: 'nu_plugin_tides' });
    const artifact = row.artifacts[THIS_TRIPLE];
    expect(artifact.asset_url).toBe(`${github.url}/download/v1/${TIDES_ASSET}`);
    expect(artifact.sha256).toBe(sha256(`bin/nu_plugin_tides${plugin}`));

    const runWith = (version: number, locked: object) => {
      writeFiles(project, { 'quiver.lock': JSON.stringify({ version, packages: [locked] }) });
      return runToEnd(script('tide height', { project }));
    };
    expect((await runWith(2, row)).stdout).toBe('7\n');
    const wrong = { ...artifact, asset_sha256: sha256('') };
    for (const { error } of [
      await runWith(2, { ...row, artifacts: { [THIS_TRIPLE]: wrong } }),
      await runWith(1, { ...row, artifacts: undefined, sha256: sha256('') }),
    ])
      expect(error.message).toContain('does not match its checksum in the lock');
  });

  it("pins a script's plugin in its header", async () => {
    const text = await lockScript(scriptWith('v1'), undefined, {});
    expect(await lockScript(text, undefined, { freshness: 'offline' })).toBe(text);
    const altered = text.replace(/(asset_sha256: ")\w/, '$1x');
    expect((await failureOf(lockScript(altered, undefined, {}))).code).toBe('checksum');
  });
});
