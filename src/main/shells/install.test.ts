import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Published, serve } from '../../../testing/release-servers';
import { failureOf, hang, scratchFolders, useShellSources } from '../../../testing/shell-sources';
import type { Progress } from '../../shared/progress';
import { installationPath } from '../store/installation';
import { listShells } from './catalog';
import { DEFAULT_NU_VERSION } from './default-version';
import { installShell, removeShell } from './install';
import { officialShell, versionFolder } from './installed';

const sources = useShellSources();

const versionOf = (executable: string) => execFileSync(executable, { encoding: 'utf8' }).trim();

function expectNoTraceOf(version: string) {
  expect(existsSync(versionFolder(version))).toBe(false);
  expect(scratchFolders()).toEqual([]);
}

/** Makes every download of an archive stop half way, until `finish` is called. */
function stall({ path, archive }: Published) {
  const responses: ServerResponse[] = [];
  sources.npm.routes.set(path, (_, response) => {
    response.writeHead(200, { 'content-length': archive.length }).write(archive.subarray(0, 50));
    responses.push(response);
  });
  return {
    responses,
    started: (count = 1) =>
      vi.waitFor(() => expect(responses).toHaveLength(count), { timeout: 30_000 }),
    finish: () => responses.forEach((response) => response.end(archive.subarray(50))),
  };
}

describe('installing', () => {
  test('takes the highest match of either source, and reports progress', async () => {
    sources.github.publish('0.100.0');
    const { archive } = sources.npm.publish('0.100.1');
    sources.npm.publish('0.101.0');
    const progress: Progress[] = [];
    const shell = await installShell('0.100', { onProgress: (step) => progress.push(step) });
    expect(shell).toMatchObject({ id: '0.100.1', origin: 'downloaded' });
    expect(versionOf(shell.executable)).toBe('0.100.1');
    expect(progress).toContainEqual({
      message: 'Downloading Nushell 0.100.1',
      doneBytes: archive.length,
      totalBytes: archive.length,
    });
    expect(scratchFolders()).toEqual([]);
  });

  test.each(['digest', 'SHA256SUMS'] as const)(
    'takes what npm lacks from GitHub, by its %s, with its plugins',
    async (checksum) => {
      sources.github.publish('0.100.0', { checksum });
      const { executable } = await installShell('0.100.0');
      expect(readdirSync(dirname(executable)).sort()).toEqual(['nu', 'nu_plugin_query']);
      expect(versionOf(executable)).toBe('0.100.0');
    },
  );

  test('finds a version published since the listing was stored', async () => {
    await listShells();
    sources.npm.publish('0.100.0');
    expect((await installShell('0.100.0')).version).toBe('0.100.0');
  });

  test('mends a version whose program has gone', async () => {
    sources.github.publish('0.100.0');
    rmSync((await installShell('0.100.0')).executable);
    expect(versionOf((await installShell('0.100.0')).executable)).toBe('0.100.0');
  });

  test.each([
    ['npm', 'github', '0.100.0'],
    ['github', 'npm', '0.100.0'],
    ['github', 'npm', '0.100'],
  ] as const)('while %s hangs, %s still provides %s', async (hung, working, requirement) => {
    hang(sources[hung]);
    sources[working].publish('0.100.0');
    expect((await installShell(requirement)).version).toBe('0.100.0');
  });

  test("turns to GitHub when npm's download fails", async () => {
    sources.npm.routes.delete(sources.npm.publish('0.100.0').path);
    sources.github.publish('0.100.0');
    expect(versionOf((await installShell('0.100.0')).executable)).toBe('0.100.0');
  });
});

describe('refusing', () => {
  test.each(['npm', 'github'] as const)('a corrupt download from %s', async (name) => {
    const { path, archive } = sources[name].publish('0.100.0');
    sources[name].routes.set(path, serve(Buffer.from(archive).fill(7, 40, 41)));
    expect(await failureOf(installShell('0.100.0'))).toMatchObject({ code: 'checksum' });
    expectNoTraceOf('0.100.0');

    sources[name].routes.set(path, serve(archive));
    expect((await installShell('0.100.0')).version).toBe('0.100.0');
  });

  test('a release with no checksum, without downloading it', async () => {
    sources.npm.publish('0.100.0', { integrity: undefined });
    sources.github.publish('0.101.0', { checksum: 'none' });
    sources.github.publish('0.102.0', { checksum: 'SHA256SUMS' });
    sources.github.routes.set('/objects/0.102.0/SHA256SUMS', serve(''));
    for (const version of ['0.100.0', '0.101.0', '0.102.0']) {
      expect((await failureOf(installShell(version))).message).toContain('without a checksum');
      expectNoTraceOf(version);
    }
    const asked = [...sources.npm.requests, ...sources.github.requests].map(({ url }) => url);
    expect(asked.join()).not.toMatch(/\.tgz|\.tar\.gz/);
  });

  test('a download that breaks off', async () => {
    const download = stall(sources.npm.publish('0.100.0'));
    const onProgress = ({ doneBytes }: Progress) => doneBytes && download.responses[0].destroy();
    expect((await failureOf(installShell('0.100.0', { onProgress }))).code).toBe('network');
    expectNoTraceOf('0.100.0');
  });

  test('an unknown version, naming its neighbours', async () => {
    for (const version of ['0.91.0', '0.98.0', '0.101.0', '0.107.0']) sources.npm.publish(version);
    expect(await failureOf(installShell('0.99.7'))).toMatchObject({
      code: 'bad-version',
      hint: expect.stringContaining('0.98.0 and 0.101.0'),
    });
  });

  test('with no network, saying what happened to each source', async () => {
    await Promise.all([sources.npm.close(), sources.github.close()]);
    expect(await failureOf(installShell('0.100.0'))).toMatchObject({
      code: 'network',
      message: expect.stringMatching(/npm registry.*ECONNREFUSED.*GitHub.*ECONNREFUSED/),
    });
  });

  test('offline, without asking anyone', async () => {
    const { message } = await failureOf(installShell('0.100.0', { freshness: 'offline' }));
    expect(message).toContain('offline');
    expect([...sources.npm.requests, ...sources.github.requests]).toEqual([]);
  });
});

describe('at the same time', () => {
  test('cancelling hangs up and leaves nothing behind', async () => {
    const download = stall(sources.npm.publish('0.100.0'));
    const controller = new AbortController();
    const onProgress = ({ doneBytes }: Progress) => doneBytes && controller.abort();
    const failure = failureOf(installShell('0.100.0', { signal: controller.signal, onProgress }));
    expect((await failure).code).toBe('cancelled');
    expectNoTraceOf('0.100.0');
    await vi.waitFor(() => expect(download.responses[0].destroyed).toBe(true), { timeout: 30_000 });
  });

  test('cancelling ends the wait for a listing', async () => {
    const controller = new AbortController();
    sources.npm.routes.set(sources.npm.listPath, () => controller.abort());
    const failure = await failureOf(installShell('0.100.0', { signal: controller.signal }));
    expect(failure.code).toBe('cancelled');
  });

  test('cancelling closes a connection that is still being set up', async () => {
    const controller = new AbortController();
    // It accepts the connection, and never answers the TLS handshake.
    const silent = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void silent.close());
    await once(silent, 'listening');
    vi.stubEnv(
      'TIDEPOOL_GITHUB_API',
      `https://127.0.0.1:${(silent.address() as AddressInfo).port}`,
    );
    const failure = failureOf(installShell('0.100.0', { signal: controller.signal }));
    const [socket] = await once(silent, 'connection');
    controller.abort();
    await new Promise((resolve) => socket.resume().on('error', resolve).on('close', resolve));
    expect((await failure).code).toBe('cancelled');
  });

  test('two callers share one download', async () => {
    const { path } = sources.npm.publish('0.100.0');
    await listShells();
    const [first, second] = await Promise.all([installShell('0.100.0'), installShell('0.100')]);
    expect(second).toEqual(first);
    expect(sources.npm.requests.filter(({ url }) => url === path)).toHaveLength(1);
  });

  test('two processes both end up with a whole install', async () => {
    const download = stall(sources.npm.publish('0.100.0'));
    const args = [installationPath('bin', 'tidepool.js'), 'nu', 'install', '0.100.0'];
    const processes = Promise.all([1, 2].map(() => promisify(execFile)(process.execPath, args)));
    await Promise.race([download.started(2), processes]);
    download.finish();
    await processes;
    expect(versionOf(officialShell('0.100.0')?.executable ?? '')).toBe('0.100.0');
    expect(scratchFolders()).toEqual([]);
  });
});

describe('removing', () => {
  test('deletes a downloaded version', async () => {
    sources.npm.publish('0.100.0');
    await removeShell((await installShell('0.100.0')).id);
    expectNoTraceOf('0.100.0');
  });

  test.each([
    ['0.100.0', /not installed/],
    ['0.100', /not one exact version/],
    ['..', /not a Nushell version/],
    [DEFAULT_NU_VERSION, /comes with Tidepool/],
  ])('refuses %s', (id, message) => expect(removeShell(id)).rejects.toThrow(message));
});
