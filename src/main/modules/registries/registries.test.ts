import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { redirectProviders } from '../../../../testing/environment';
import { tempFolder, writeFiles } from '../../../../testing/files';
import { type GitServer, startGitServer } from '../../../../testing/git-server';
import { numngFiles, numngPackage, nupmFiles, nupmRow } from '../../../../testing/registries';
import type { FetchOptions } from '../../../shared/progress';
import { cachePath } from '../../store/folders';
import { pruneCache } from '../cache/manage';
import { findPackage, notListed, suggestPackages } from './find';
import { addRegistry, listRegistries, removeRegistry } from './list';
import { searchRegistries } from './search';

const UNREACHABLE = 'http://127.0.0.1:9/owner/gone';

let server: GitServer;

const namesFor = async (words: string[], options?: FetchOptions) =>
  (await searchRegistries(words, options)).packages.map(({ name }) => name);
const useRegistries = (...sources: string[]) =>
  vi.stubEnv('TIDEPOOL_REGISTRIES', sources.join(','));
const useProviders = (base: string) => {
  for (const [name, value] of Object.entries(redirectProviders(base))) vi.stubEnv(name, value);
};
const skipTwoDays = () => vi.setSystemTime(Date.now() + 2 * 24 * 60 * 60 * 1000);

let firstIndexes: string | undefined;

/** For a test that is not about fetching: the built-in registries, fetched once for all of them. */
async function useFetchedIndexes() {
  if (firstIndexes) return cpSync(firstIndexes, cachePath('registries'), { recursive: true });
  await searchRegistries([]);
  firstIndexes = tempFolder();
  cpSync(cachePath('registries'), firstIndexes, { recursive: true });
}

beforeAll(async () => {
  server = await startGitServer();
  const nupm = server.repository('nushell/nupm');
  nupm.commit(nupmFiles({ 'nu-git-kit': [nupmRow('0.1.0')] }), '9.0.0');
  nupm.commit(nupmFiles({ 'nu-git-kit': [nupmRow('0.1.0'), nupmRow('0.2.0')] }));
  server.repository('Jan9103/numng_repo').commit(
    numngFiles({
      'a/themes/git': numngPackage({ ':tags': ['theme'] }),
      'a/nu_plugin_git': numngPackage(),
      'one/logs': numngPackage({ ':description': 'Reads the history of a Git repository' }),
      'one/Tables': numngPackage({ ':tags': ['lib'], nu_libs: { grid: '.' } }),
      'two/logs': numngPackage(),
      'two/nu-git-kit': numngPackage({ ':status': 'archived' }),
    }),
  );
});
afterAll(() => server.close());
beforeEach(() => {
  vi.stubEnv('TIDEPOOL_HOME', tempFolder());
  useRegistries();
  useProviders(server.url);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe('searching', () => {
  it('matches names, descriptions and tags, with modules ahead of themes and plugins', async () => {
    await useFetchedIndexes();
    expect(await namesFor(['GIT'])).toEqual([
      'nu-git-kit',
      'two/nu-git-kit',
      'one/logs',
      'a/themes/git',
      'a/nu_plugin_git',
    ]);
    expect(await namesFor(['git theme'])).toEqual(['a/themes/git']);
    expect(await namesFor(['lib'])).toEqual(['one/Tables']);
    expect(await namesFor(['git', 'absent'])).toEqual([]);
    expect((await namesFor([])).slice(-2)).toEqual(['a/nu_plugin_git', 'a/themes/git']);
  });

  it('asks again after a day or with refresh, and not before', async () => {
    const registry = server.repository('owner/growing');
    useRegistries(registry.url);
    const publish = (name: string) => registry.commit(numngFiles({ [name]: numngPackage() }));
    publish('a');
    expect(await namesFor([])).toEqual(['a']);
    publish('b');
    expect(await namesFor([])).toEqual(['a']);
    expect(await namesFor([], { freshness: 'refresh' })).toEqual(['a', 'b']);
    publish('c');
    skipTwoDays();
    expect(await namesFor([], { freshness: 'offline' })).toEqual(['a', 'b']);
    expect(await namesFor([])).toEqual(['a', 'b', 'c']);
  });

  it('falls back on the old index, which outlives pruning, and waits before trying again', async () => {
    const { packages } = await searchRegistries([]);
    expect(pruneCache().removed).toBe(2);
    useProviders('http://127.0.0.1:9/');
    skipTwoDays();
    const stale = expect.stringContaining('is shown as it was');
    expect(await searchRegistries([])).toEqual({ packages, warnings: [stale, stale] });

    useProviders(server.url);
    expect((await searchRegistries([])).warnings).toEqual([stale, stale]);
    skipTwoDays();
    expect((await searchRegistries([])).warnings).toEqual([]);
  });

  it('shows one registry when another fails', async () => {
    useRegistries(UNREACHABLE, 'nushell/nupm');
    expect(await searchRegistries([])).toMatchObject({
      packages: [{ name: 'nu-git-kit' }],
      warnings: [`The registry gone is left out: Cannot reach ${UNREACHABLE}.`],
    });
  });

  it('can be cancelled', async () => {
    await expect(searchRegistries([], { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});

describe('finding a package', () => {
  it('takes a full, qualified or short name in any case, from the default branch', async () => {
    await useFetchedIndexes();
    expect(await findPackage('nu-git-kit', undefined, {})).toMatchObject({
      registry: 'nupm',
      ref: 'v0.2.0',
    });
    for (const name of ['ONE/tables', 'numng/one/tables', 'tables'])
      expect((await findPackage(name, undefined, {}))?.source).toBe('registry:numng/one/Tables');
    expect(await findPackage('absent', undefined, {})).toBeUndefined();
  });

  it('lists the choices for an ambiguous name, and the versions for an unknown one', async () => {
    await useFetchedIndexes();
    await expect(findPackage('logs', undefined, {})).rejects.toMatchObject({
      report: { suggestions: ['registry:numng/one/logs', 'registry:numng/two/logs'] },
    });
    expect((await findPackage('nu-git-kit', '~0.1', {}))?.source).toBe(
      'registry:nupm/nu-git-kit@0.1.0',
    );
    await expect(findPackage('nu-git-kit', '3', {})).rejects.toMatchObject({
      report: { hint: expect.stringContaining('0.2.0, 0.1.0') },
    });
  });

  it('touches no network for a name that it knows, however old the index', async () => {
    await useFetchedIndexes();
    skipTwoDays();
    server.requests.length = 0;
    expect(await findPackage('tables', undefined, {})).toBeDefined();
    expect(server.requests).toEqual([]);
  });

  it('asks again for a name that it does not know', async () => {
    const registry = server.repository('owner/young');
    useRegistries(registry.url);
    for (const name of ['first', 'second']) {
      registry.commit(numngFiles({ [name]: numngPackage() }));
      expect(await findPackage(name, undefined, {})).toMatchObject({ name });
    }
  });

  it('does not call a name unknown while a registry cannot be read', async () => {
    const networkError = { report: { code: 'network' } };
    useRegistries(UNREACHABLE, 'nushell/nupm');
    await expect(
      findPackage('nu-git-kit', undefined, { freshness: 'offline' }),
    ).rejects.toMatchObject(networkError);
    await expect(findPackage('absent', undefined, {})).rejects.toMatchObject(networkError);
    expect(await findPackage('nu-git-kit', undefined, {})).toBeDefined();
  });

  it('says where a name was looked for', () => {
    expect(notListed('a/b/kit').report.hint).toMatch(/search kit.*nupm, numng/);
    useRegistries('off');
    expect(notListed('kit').report.hint).toContain('No registry is in use');
  });

  it('suggests the modules that may provide an import', async () => {
    expect(await suggestPackages('grid/rows.nu', {})).toEqual(['registry:numng/one/Tables']);
    expect(await suggestPackages('git', {})).toEqual([
      'registry:nupm/nu-git-kit',
      'registry:numng/two/nu-git-kit',
    ]);
    useRegistries(UNREACHABLE);
    expect(await suggestPackages('git', {})).toEqual([]);
  });
});

describe("the user's registries", () => {
  it('adds a repository once, hides its token, and removes it', async () => {
    useRegistries('off');
    const team = server.repository('owner/Team');
    const { url } = team;
    team.commit({ 'repo/cut.json': '{', ...numngFiles({ kit: numngPackage() }) });
    const onNotice = vi.fn();
    const added = await addRegistry(url.replace('://', '://user:token@'), { onNotice });
    expect(added).toMatchObject({ name: 'team', source: url, builtIn: false, packageCount: 1 });
    expect(onNotice).toHaveBeenCalledWith(expect.stringContaining('Left out cut'));
    await expect(addRegistry(`${url}.git`)).rejects.toThrow('already the registry team');
    expect(listRegistries()).toEqual([added]);
    removeRegistry('team');
    expect(await namesFor([])).toEqual([]);
  });

  it("shows a folder's edits at once, also offline, and never lets it shadow another registry", async () => {
    const folder = join(tempFolder(), 'nupm');
    writeFiles(folder, numngFiles({ kit: numngPackage() }));
    expect((await addRegistry(folder)).name).toBe('nupm-2');
    writeFiles(folder, numngFiles({ 'nu-git-kit': numngPackage() }));
    expect(await namesFor([], { freshness: 'offline' })).toEqual(['kit', 'nu-git-kit']);
    await useFetchedIndexes();
    await expect(findPackage('nu-git-kit', undefined, {})).rejects.toThrow('2 packages are named');
  });

  it('refuses what is no registry, and keeps the built-in ones', async () => {
    await expect(addRegistry(tempFolder())).rejects.toThrow('holds no registry');
    await expect(addRegistry('word')).rejects.toThrow("not a registry's source");
    expect(() => removeRegistry('nupm')).toThrow('is built in');
    expect(() => removeRegistry('absent')).toThrow('no registry named absent');
    expect(listRegistries().map(({ name }) => name)).toEqual(['nupm', 'numng']);
  });
});
