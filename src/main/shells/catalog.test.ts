import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { imitationNu, PUBLISHED_AT, serve, startServer } from '../../../testing/release-servers';
import { hang, useShellSources } from '../../../testing/shell-sources';
import type { FetchOptions } from '../../shared/progress';
import { listShells } from './catalog';
import { DEFAULT_NU_VERSION } from './default-version';
import { installShell } from './install';
import { listReleases } from './listing';
import { PUBLIC_REGISTRY } from './npm-config';

const sources = useShellSources();

async function available(options?: FetchOptions) {
  const { entries } = await listShells(options);
  return entries.filter(({ state }) => state === 'available').map(({ version }) => version);
}

test('merges what is installed with both sources, newest first', async () => {
  sources.npm.publish('0.98.0');
  sources.npm.publish('0.101.0', { unpackedSize: 1234 });
  sources.github.publish('0.100.0');
  sources.github.publish('0.101.0');
  sources.github.publish('0.60.0', { checksum: 'none' });
  sources.github.publish('0.200.0', { prerelease: true });
  await installShell('0.98.0');
  expect(await listShells()).toMatchObject({
    warnings: [],
    entries: [
      { version: DEFAULT_NU_VERSION, state: 'bundled', isDefault: true },
      { version: '0.101.0', state: 'available', source: 'npm', sizeBytes: 1234 },
      { version: '0.100.0', state: 'available', source: 'github' },
      { version: '0.98.0', state: 'downloaded', sizeBytes: imitationNu('0.98.0').length },
    ],
  });
  const { releases } = await listReleases();
  expect(new Set(releases.map((release) => release.publishedAt))).toEqual(new Set([PUBLISHED_AT]));
});

test('asks again only when told to, and never offline', async () => {
  sources.npm.publish('0.98.0');
  expect(await available({ freshness: 'offline' })).toEqual([]);
  expect(await available()).toEqual(['0.98.0']);
  sources.npm.publish('0.101.0');
  expect(await available()).toEqual(['0.98.0']);
  expect(await available({ freshness: 'offline' })).toEqual(['0.98.0']);
  expect(sources.npm.requests).toHaveLength(1);
  expect(await available({ freshness: 'refresh' })).toEqual(['0.101.0', '0.98.0']);
});

test('keeps the last listing of a source that hangs, and warns', async () => {
  sources.npm.publish('0.98.0');
  sources.github.publish('0.100.0');
  await listShells();
  hang(sources.github);
  const { entries, warnings } = await listShells({ freshness: 'refresh' });
  expect(entries.map(({ version }) => version)).toContain('0.100.0');
  expect(warnings).toEqual(['GitHub did not answer in time.']);
});

test('warns of a sign-in page in place of a listing', async () => {
  sources.npm.routes.set(sources.npm.listPath, serve('<html>Sign in</html>'));
  expect((await listShells()).warnings).toEqual([
    expect.stringContaining('not a list of versions'),
  ]);
});

describe('GitHub', () => {
  test('is read page by page', async () => {
    for (let patch = 0; patch < 60; patch++) sources.github.publish(`0.1.${patch}`);
    expect(await available()).toHaveLength(60);
    expect(sources.github.requests).toHaveLength(2);
  });

  test('says when its rate limit ends', async () => {
    const reset = Math.floor(Date.now() / 1000) + 600;
    sources.github.routes.set(sources.github.listPath, (_, response) =>
      response.writeHead(403, { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': reset }).end('{}'),
    );
    expect((await listShells()).warnings).toEqual([expect.stringMatching(/rate limit.* 10 min/)]);
  });

  test('gets a token for its API but not for downloads', async () => {
    vi.stubEnv('TIDEPOOL_GITHUB_TOKEN', 'made-up');
    sources.github.publish('0.100.0');
    await installShell('0.100.0');
    const sent = sources.github.requests.map(({ headers }) => headers.authorization);
    expect(sent).toEqual(['Bearer made-up', undefined, undefined]);
  });

  test('is left alone when switched off', async () => {
    vi.stubEnv('TIDEPOOL_GITHUB_API', 'off');
    expect((await listShells()).warnings).toEqual([]);
    expect(sources.github.requests).toEqual([]);
  });
});

describe("npm's settings", () => {
  test('choose a scoped registry and its token, which GitHub never sees', async () => {
    const { url, requests } = sources.npm;
    sources.npmrc(
      `registry=${sources.github.url}/wrong/\n@nushell:registry=${url}/\n` +
        `${url.replace('http:', '')}/:_authToken=made-up`,
    );
    sources.npm.publish('0.100.0');
    await installShell('0.100');
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer made-up',
      'Bearer made-up',
    ]);
    expect(sources.github.requests.map(({ headers }) => headers.authorization)).toEqual([
      undefined,
    ]);
  });

  test('send both sources through a proxy', async () => {
    const proxy = await startServer();
    onTestFinished(proxy.close);
    vi.stubEnv('npm_config_proxy', proxy.url);
    vi.stubEnv('npm_config_noproxy', 'localhost');
    await listShells();
    const proxied = proxy.requests.map(({ url }) => new URL(url ?? '').origin);
    expect(proxied.sort()).toEqual([sources.npm.url, sources.github.url].sort());

    // The end of one request must not end those that follow it.
    const { path } = sources.npm.publish('0.100.0');
    for (const route of [sources.npm.listPath, path])
      proxy.routes.set(route, sources.npm.routes.get(route));
    expect((await installShell('0.100.0')).version).toBe('0.100.0');
    expect([...sources.npm.requests, ...sources.github.requests]).toEqual([]);
  });

  test("keep downloads on a mirror that passes on the public registry's links", async () => {
    sources.npm.publish('0.100.0', { tarball: `${PUBLIC_REGISTRY}nu.tgz` });
    expect((await listReleases()).releases).toMatchObject([{ url: `${sources.npm.url}/nu.tgz` }]);
  });

  test('do not leak into the environment', async () => {
    const before = { ...process.env };
    await listShells();
    expect({ ...process.env }).toEqual(before);
  });
});
