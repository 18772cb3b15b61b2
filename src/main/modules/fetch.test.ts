import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, it, vi } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { Repository, startGitServer } from '../../../testing/git-server';
import { leftoverScratch } from '../../../testing/runs';
import { resolveModule } from './resolve';

afterEach(() => vi.unstubAllEnvs());

it("a private repository opens through the user's credential helper, and not without", async () => {
  const server = await startGitServer({ credentials: 'crab:shell' });
  const repository = server.repository('o/private');
  const commit = repository.commit({ 'mod.nu': '' });
  await expect(resolveModule({ source: repository.url }, {})).rejects.toThrow('no access');

  const config =
    '[credential]\n  helper = "!f() { echo username=crab; echo password=shell; }; f"\n';
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(tempFolder({ config }), 'config'));
  expect((await resolveModule({ source: repository.url }, {})).commit).toBe(commit);
  await server.close();
});

/** Git stores equal files once, so a huge tree takes no time to make. */
function repeating(content: string, folders: number, filesInEach: number): string {
  const folder = tempFolder();
  const repository = new Repository(folder, pathToFileURL(folder).href);
  const git = (args: string[], input: string) =>
    execFileSync('git', args, { cwd: folder, input, encoding: 'utf8' }).trim();
  const tree = (entry: string, count: number) =>
    git(
      ['mktree'],
      Array.from({ length: count }, (_, index) => `${entry}\t${index}.nu\n`).join(''),
    );
  const inner = tree(`100644 blob ${git(['hash-object', '-w', '--stdin'], content)}`, filesInEach);
  repository.git(
    'update-ref',
    'HEAD',
    repository.git('commit-tree', '-m', 'Huge', tree(`040000 tree ${inner}`, folders)),
  );
  return repository.url;
}

it.each([
  ['100,000 files', '', 401, 250],
  ['500 MB', '#'.repeat(1e6), 3, 167],
])(
  'a module of more than %s is refused before it is unpacked',
  async (limit, content, folders, filesInEach) => {
    await expect(
      resolveModule({ source: repeating(content, folders, filesInEach) }, {}),
    ).rejects.toThrow(`more than ${limit}`);
    expect(leftoverScratch()).toEqual([]);
  },
);
