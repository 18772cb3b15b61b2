import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { tempFolder, writeFiles } from '../../../../testing/files';
import { type GitServer, type Repository, startGitServer } from '../../../../testing/git-server';
import { cachePath } from '../../store/folders';
import { createScratch, ownerPrefix, removeTree } from '../../store/scratch';
import { checkoutFolder, obtainCheckout } from '../checkout';
import { Remote } from '../remote';
import { readEntries, removeEntry } from './entries';
import { enforceCacheLimit, listCache, pruneCache, setCacheLimit, verifyCache } from './manage';
import { holdCheckouts, markUsed } from './usage';

const SIZE_BYTES = 100;
const DEAD_PID = spawnSync('git', ['--version']).pid;

let server: GitServer;
let kit: Repository;
let commits: string[];
/** The checkout of each commit, fetched once into a home of its own. */
const originals: string[] = [];

const cachedCommits = () => listCache().modules.map(({ commit }) => commit);

/** Makes a claim or a scratch folder of this process look like another's. */
const giveTo = (pid: number, path: string) =>
  renameSync(path, path.replace(ownerPrefix(), ownerPrefix().replace(/^\d+/, String(pid))));

const obtain = (commit: string) => obtainCheckout(new Remote(kit.url), commit, {});

async function cache(index: number, { hoursAgo = 0, pid = process.pid } = {}) {
  const folder = checkoutFolder(kit.url, commits[index]);
  cpSync(originals[index], folder, { recursive: true });
  const checkout = await obtain(commits[index]);
  const claim = join(folder, 'used-by', ownerPrefix());
  const usedAt = new Date(Date.now() - hoursAgo * 3_600_000);
  utimesSync(claim, usedAt, usedAt);
  giveTo(pid, claim);
  return { ...checkout, folder };
}

beforeAll(async () => {
  server = await startGitServer();
  kit = server.repository('owner/kit');
  commits = ['a', 'b', 'c'].map((letter) => kit.commit({ 'mod.nu': letter.repeat(SIZE_BYTES) }));
  for (const commit of commits) {
    await obtain(commit);
    originals.push(checkoutFolder(kit.url, commit));
  }
});
afterAll(() => server.close());
beforeEach(() => void vi.stubEnv('TIDEPOOL_HOME', tempFolder()));

it('lists by last use, and evicts the least recently used that no run holds', async () => {
  const held = await cache(0, { hoursAgo: 3 });
  const newest = await cache(1, { hoursAgo: 1 });
  const older = await cache(2, { hoursAgo: 2 });
  const scratch = createScratch();
  holdCheckouts(scratch, [held.folder]);
  expect(listCache()).toMatchObject({ totalBytes: 3 * SIZE_BYTES, limitBytes: 2e9 });
  expect(cachedCommits()).toEqual([newest.commit, older.commit, held.commit]);

  setCacheLimit(2 * SIZE_BYTES);
  expect(cachedCommits()).toEqual([newest.commit, held.commit]);
  setCacheLimit(0);
  expect(listCache().modules).toMatchObject([{ url: kit.url, commit: held.commit, inUse: true }]);
  removeTree(scratch);
  enforceCacheLimit();
  expect(cachedCommits()).toEqual([]);
});

it('spares what a live process has just resolved, but nothing of a dead one', async () => {
  // A minute earlier, since two claims of one millisecond would be listed in either order.
  const ours = await cache(0, { hoursAgo: 1 / 60 });
  const theirs = await cache(1, { pid: process.ppid });
  const orphan = await cache(2, { pid: DEAD_PID });
  const scratch = createScratch();
  holdCheckouts(scratch, [orphan.folder]);
  giveTo(DEAD_PID, scratch);

  setCacheLimit(0);
  expect(cachedCommits()).toEqual([theirs.commit, ours.commit]);
  pruneCache();
  expect(cachedCommits()).toEqual([theirs.commit]);
});

it('puts back a module that a run took after it was listed', async () => {
  const { folder, root } = await cache(0);
  const entries = readEntries();
  holdCheckouts(createScratch(), [folder]);
  expect(entries.map(removeEntry)).toEqual([false]);
  expect(existsSync(join(root, 'mod.nu'))).toBe(true);
});

it('prunes the named modules with their signatures, and remembers what a tag meant', async () => {
  const { commit, folder } = await cache(0);
  const other = await cache(1, { hoursAgo: 1 });
  writeFiles(cachePath('signatures', commit), { 'record.json': '{}' });
  const tag = new Remote(kit.url).firstMeaning('tag', '1.0');
  tag.write(commit);

  expect(pruneCache([listCache().modules[0]?.id ?? '', '..'])).toEqual({
    removed: 1,
    freedBytes: SIZE_BYTES,
  });
  markUsed(folder);
  expect(cachedCommits()).toEqual([other.commit]);
  expect([readdirSync(cachePath('signatures')), readdirSync(cachePath('scratch'))]).toEqual([
    [],
    [],
  ]);
  expect(tag.read()).toBe(commit);
});

it("keeps no trail of finished processes' claims", async () => {
  const { folder } = await cache(0, { pid: DEAD_PID });
  markUsed(folder);
  expect(readdirSync(join(folder, 'used-by'))).toEqual([ownerPrefix()]);
});

it.each<[string, (checkout: { root: string; folder: string }) => void]>([
  ['an added file', ({ root }) => writeFiles(root, { 'extra.nu': '' })],
  ['a lost tree', ({ root }) => removeTree(root)],
  ['a lost record', ({ folder }) => rmSync(join(folder, 'checkout.json'))],
])('finds %s, and mends it by fetching afresh', async (_, damage) => {
  const checkout = await cache(0);
  damage(checkout);
  expect(await verifyCache()).toMatchObject({
    checked: 1,
    damaged: [{ commit: checkout.commit, inUse: false }],
  });
  await obtain(checkout.commit);
  expect(await verifyCache()).toEqual({ checked: 1, damaged: [] });
});

it('reports a damaged module that is in use, and leaves it', async () => {
  const { root, folder, commit } = await cache(0);
  rmSync(join(root, 'mod.nu'));
  holdCheckouts(createScratch(), [folder]);
  expect((await verifyCache()).damaged).toMatchObject([{ inUse: true }]);
  expect(cachedCommits()).toEqual([commit]);
});

it.each([-1, 0.5, NaN, Infinity])('refuses the limit %d', (bytes) => {
  expect(() => setCacheLimit(bytes)).toThrow("cannot be the cache's limit");
});
