import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { writeFiles } from '../../../testing/files';
import { type GitServer, startGitServer } from '../../../testing/git-server';
import { numngFiles, numngPackage } from '../../../testing/registries';
import { cachePath } from '../store/folders';

let server: GitServer;

const outputOf = async (...args: string[]) => (await tidepool(args)).stdout;

beforeAll(async () => void (server = await startGitServer()));
afterAll(() => server.close());

it('adds a registry, searches it, and looks after its checkout in the cache', async () => {
  const registry = server.repository('owner/team');
  registry.commit(
    numngFiles({ kit: numngPackage({ ':description': 'Handy\x1b[31m\x07\ntools' }) }),
  );
  expect(await outputOf('registry', 'add', registry.url)).toBe(
    'Added the registry team, with 1 package.\n',
  );
  expect(await outputOf('registry', 'list')).toMatch(/^team +1 /m);
  expect(await outputOf('search', 'tools')).toMatch(/^registry:team\/kit +module +Handy tools$/m);
  expect(JSON.parse(await outputOf('cache', 'list', '--json')).modules).toMatchObject([
    { url: registry.url },
  ]);

  writeFiles(cachePath('modules', ...readdirSync(cachePath('modules')), 'tree', 'team'), {
    extra: '',
  });
  expect(await tidepool(['cache', 'verify'])).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('1 damaged'),
  });
  expect((await tidepool(['cache', 'verify'])).exitCode).toBe(0);

  expect(JSON.parse(await outputOf('search', '--offline', '--json', 'kit'))).toMatchObject({
    packages: [{ source: 'registry:team/kit' }],
    warnings: [],
  });
  await tidepool(['registry', 'remove', 'team']);
  expect(await tidepool(['search', 'kit'])).toMatchObject({ exitCode: 0, stdout: '' });
});

it('sets the limit from a size with a unit', async () => {
  expect(await outputOf('cache', 'limit', '1GiB')).toContain('of at most 1.07 GB');
  expect(await tidepool(['cache', 'limit', '500'])).toMatchObject({
    exitCode: 125,
    stderr: expect.stringContaining('500MB'),
  });
  expect(await outputOf('cache', 'limit')).toContain('of at most 1.07 GB');
});
