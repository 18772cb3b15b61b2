import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { redirectProviders } from '../../../testing/environment';
import { type GitServer, startGitServer } from '../../../testing/git-server';
import type { PastRun } from '../../shared/history';
import type { TimedBlock } from '../../shared/profile';
import type { LoadedModule } from '../../shared/run-events';
import type { RunRequest, ScriptTarget } from '../../shared/run-request';
import { resolveModule, resolveModules } from '../modules/resolve';
import { instrument } from '../nu/instrument';
import { dataPath } from '../store/folders';
import { GrantedAccess } from './granted-access';
import { addToHistory, listHistory, readPastRun } from './history';
import { RunRecord } from './run-record';

let server: GitServer;
beforeAll(async () => {
  server = await startGitServer();
  for (const [name, value] of Object.entries(redirectProviders(server.url)))
    vi.stubEnv(name, value);
});
afterAll(() => server.close());

async function pastRun(
  request: RunRequest,
  modules: LoadedModule[] = [],
  blocks: TimedBlock[] = [],
): Promise<PastRun> {
  const record = new RunRecord(request, undefined, new GrantedAccess().describe());
  record.add({ type: 'started', nuVersion: '0.101.0', sandboxed: true, modules, blocks: [] });
  return (await record.finish(randomUUID(), {
    outcome: 'exited',
    exitCode: 0,
    totalMs: 1,
    profile: { nuVersion: '0.101.0', exitCode: 0, totalMs: 1, blocks },
  })) as PastRun;
}

test('the oldest runs go, with their files', async () => {
  const add = async (text: string) => {
    const run = await pastRun({ target: { kind: 'script', text, args: [] } });
    addToHistory(run, { runs: 2, bytes: 5000 });
    return run.id;
  };
  const [first, second, third] = [await add('1'), await add('2'), await add('3')];
  expect(listHistory().map(({ id }) => id)).toEqual([third, second]);
  expect(() => readPastRun(first)).toThrow('no longer');
  await add('4'.repeat(4400));
  expect(readdirSync(dataPath('history'))).toHaveLength(2);
});

test('a command is stored with its Nushell and its commit, and without its secret', async () => {
  const repository = server.repository('shore/tides');
  const commit = repository.commit({ 'tides/mod.nu': 'export def at [key] {}' });
  repository.git('tag', 'v1.0.0');
  const module = { source: 'shore/tides@v1.0.0' };
  const { name, origin } = await resolveModule(module, {});
  const { request } = await pastRun(
    {
      target: { kind: 'command', module, words: ['at', 'open-sesame'] },
      grants: { env: [{ name: 'KEY', value: 'open-sesame' }] },
    },
    [{ name, origin, commit }],
  );
  expect(request).toMatchObject({ nuVersion: '0.101.0', target: { words: ['at', '‹$KEY›'] } });
  expect(JSON.stringify(request)).not.toContain('sesame');
  const pinned = request.target.kind === 'command' ? request.target.module : module;
  expect(pinned).toMatchObject({ rev: commit });
  expect(await resolveModule(pinned, {})).toMatchObject({ name, commit });
});

test("a run that is named after its source does not keep the source's token", async () => {
  const module = { source: 'https://me:token@git.invalid/tides' };
  const run = await pastRun({ target: { kind: 'command', module, words: [] } });
  expect(run.name).toBe('https://git.invalid/tides');
  expect(JSON.stringify(run)).not.toContain('token');
});

test('no block keeps a secret, even after one of several lines', async () => {
  const key = 'open\nthe\nsesame';
  const text = `"${key}"\n\nprint "${key}"\n\nprint sesame\n\nprint plain`;
  const timed = instrument(text, { args: [], hasPipelineInput: false }).blocks.map(
    (block): TimedBlock => ({ ...block, startMs: 0, durationMs: 1, status: 'ok' }),
  );
  const grants = { env: [{ name: 'KEY', value: key }] };
  const run = await pastRun({ target: { kind: 'script', text, args: [] }, grants }, [], timed);
  expect(JSON.stringify(run)).not.toContain('sesame');
  expect(run.blocks.at(-1)?.code).toBe('print plain');
});

test('a script runs again with each of two revisions of one repository', async () => {
  const repository = server.repository('shore/twice');
  const commits = ['v1', 'v2'].map((tag) => repository.commit({ 'mod.nu': `# ${tag}` }, tag));
  const dependencies = ['v1', 'v2'].map((tag) => ({
    name: tag,
    address: { source: 'shore/twice', tag },
  }));
  const loaded = await resolveModules({ dependencies }, {});
  const { target } = (await pastRun({ target: { kind: 'script', text: '', args: [] } }, loaded))
    .request;
  const again = await resolveModules({ dependencies, pinned: (target as ScriptTarget).pinned }, {});
  expect(again.map(({ commit }) => commit)).toEqual(commits);
});
