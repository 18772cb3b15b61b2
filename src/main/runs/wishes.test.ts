import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { runToEnd, script, TERMINAL } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { withWish } from '../../shared/access';

const LONG = 'a folder with a name so long/that Nushell has to wrap it-in-its-report/é.txt';

afterEach(() => vi.unstubAllEnvs());

describe.each(['0.91.0', '0.115.1'])('on %s, a run that fails for want of access', (nuVersion) => {
  beforeAll(() => provideShell(nuVersion));

  it.each([
    ['open $file', 'read', LONG],
    ['^cat $file', 'read', LONG],
    ['open data.txt', 'read', 'data.txt'],
    ['open ~/data.txt', 'read', 'data.txt'],
    ['"x" | save --force $file', 'write', LONG],
    ['$env.TIDE_TOKEN', 'env', 'TIDE_TOKEN'],
  ])('names the grant that mends it: %s', async (code, kind, value) => {
    const folder = tempFolder({ [LONG]: 'x', 'data.txt': 'x' });
    vi.stubEnv('HOME', folder).stubEnv('TIDE_TOKEN', 'x');
    const target = {
      kind: 'script',
      text: `def main [file] {\n  ${code}\n}`,
      args: [join(folder, LONG)],
    } as const;
    const run = (grants = {}) =>
      runToEnd(
        { target: { ...target, args: [...target.args] }, nuVersion, grants },
        { relativeTo: folder },
      );
    const { wishes } = await run();
    expect(wishes).toEqual([{ kind, value: kind === 'env' ? value : join(folder, value) }]);
    expect((await run(withWish({}, wishes[0]))).exitCode).toBe(0);
  });
});

it('relative paths reach what is granted, and leave no link in a working folder that is kept', async () => {
  const [relativeTo, path] = [tempFolder({ 'in/a': '1' }), tempFolder()];
  for (const read of [relativeTo, join(relativeTo, 'in/a')]) {
    await runToEnd(script('open in/a | save --force out', { grants: { read: [read] } }), {
      relativeTo,
      workingFolder: { path },
    });
    expect([readdirSync(path), readFileSync(join(path, 'out'), 'utf8')]).toEqual([['out'], '1']);
  }
  await runToEnd(script('open in/a | save new', { grants: { write: [relativeTo] } }), {
    relativeTo,
  });
  expect(readdirSync(relativeTo)).toEqual(['in', 'new']);
});

it('reads the wish off a terminal too', async () => {
  const path = join(tempFolder({ a: '' }), 'a');
  expect((await runToEnd(script(`open ${path}`), TERMINAL)).wishes).toEqual([
    { kind: 'read', value: path },
  ]);
});

it('offers nothing for an ordinary mistake, or for what would be too much', async () => {
  for (const text of ['open /no/such/file', '{a: 1}.b', `ls ${homedir()}`])
    expect((await runToEnd(script(text))).wishes).toEqual([]);
});

it('the CLI prints the flag, and what a header asks for, but grants neither', async () => {
  const folder = tempFolder({
    "it's.txt": '',
    'a.nu': `# /// tidepool\n# {access: {read: ["it's.txt"], net: [example.invalid]}}\n# ///\nopen "it's.txt"`,
  });
  const flag = `--allow-read '${folder}/it'\\''s.txt'`;
  const { stderr, exitCode } = await tidepool(['run', 'a.nu'], { cwd: folder });
  expect(exitCode).toBe(1);
  expect(stderr).toContain(
    `asks for access that it does not have: ${flag} --allow-net example.invalid`,
  );
  expect(stderr).toContain(`It tried to read ${folder}/it's.txt. To allow that, pass ${flag}`);
});

it.each([
  [['--allow-read', 'missing'], 'does not exist'],
  [['--allow-write', '/'], 'needs its own'],
  [['--allow-env', 'NOT_SET_ANYWHERE'], 'not set'],
  [['--allow-env', 'a b=1'], 'not the name'],
  [['--memory', '512'], 'a unit'],
  [['--apply'], '--draft'],
])('%j is refused with its cause', async (flags, cause) => {
  const result = await tidepool(['run', ...flags, 'a.nu'], { cwd: tempFolder({ 'a.nu': '' }) });
  expect(result).toMatchObject({ exitCode: 125, stderr: expect.stringContaining(cause) });
});
