import { expect, test } from 'vitest';
import { writeFiles } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';
import { DEFAULT_PREFERENCES } from '../../shared/preferences';
import { dataPath } from '../store/folders';
import { preferences, settings } from '../store/settings';
import { DEFAULT_NU_VERSION } from './default-version';
import { removeShell } from './install';
import { resolveShell } from './resolve';

const store = (value: object) =>
  writeFiles(dataPath(), { 'settings.json': JSON.stringify({ version: 1, value }) });
const versionFor = async (requirement?: string) => (await resolveShell(requirement)).version;

test('the chosen default serves whatever it fits, until it is removed', async () => {
  await provideShell('0.109.1');
  store({ defaultNuVersion: '0.109.1' });
  expect([await versionFor(), await versionFor('>=0.100')]).toEqual(['0.109.1', '0.109.1']);
  expect(await versionFor('>=0.110')).toBe(DEFAULT_NU_VERSION);
  await removeShell('0.109.1');
  expect(await versionFor()).toBe(DEFAULT_NU_VERSION);
});

test('a preference of the wrong kind counts as unset, and costs the other settings nothing', () => {
  store({ theme: 'sepia', fontSize: 900, defaultNuVersion: 7, cacheLimitBytes: 5 });
  expect(preferences()).toEqual(DEFAULT_PREFERENCES);
  expect(settings.read().cacheLimitBytes).toBe(5);
});
