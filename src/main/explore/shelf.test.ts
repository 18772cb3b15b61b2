import { beforeEach, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { EMPTY_FORM } from '../../shared/command-form';
import { StoredShelf } from './shelf';

const shelf = new StoredShelf(() => undefined);

function pageOf(name: string, commit = 'abc') {
  const origin = `https://git.invalid/${name}`;
  return { name, origin, path: '', commit, address: { source: origin, rev: commit } };
}

beforeEach(() => {
  vi.stubEnv('TIDEPOOL_HOME', tempFolder());
  return () => void vi.unstubAllEnvs();
});

test('keeps the ten latest modules, each once', () => {
  for (const name of 'abcdefghijkc') shelf.remember(pageOf(name), { source: name });
  expect(
    shelf
      .read()
      .recent.map(({ name }) => name)
      .join(''),
  ).toBe('ckjihgfedb');
});

test('a pin keeps the address as given, without its token', () => {
  shelf.pin(pageOf('tides'), { source: 'https://me:token@git.invalid/tides' });
  expect(shelf.read().pinned[0]?.address).toEqual({ source: 'https://git.invalid/tides' });
});

test('a saved run keeps its commit, and replaces one of the same name', () => {
  const run = { name: 'daily', command: 'high', values: EMPTY_FORM };
  shelf.saveRun(pageOf('tides', 'old'), run);
  shelf.saveRun(pageOf('tides', 'new'), run);
  expect(shelf.read().savedRuns).toMatchObject([{ module: { address: { rev: 'new' } } }]);
});
