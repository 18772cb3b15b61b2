import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';

const CASE_BLIND = '{A: 1} | get a';

beforeAll(() => Promise.all(['0.101.0', '0.107.0'].map((version) => provideShell(version))));

function run(line: string, text: string, input?: string) {
  const file = join(tempFolder({ 'a.nu': text }), 'a.nu');
  return tidepool([...line.split(' '), '--offline', file], { input });
}

test('matrix prints a grid and the differences, offers a range, and exits 1', async () => {
  const { stdout, stderr, exitCode } = await run('matrix', CASE_BLIND);
  expect(stdout).toMatch(/0\.101\.0 +ok +\d.* A\n0\.107\.0 +exit 1 /);
  expect(stdout).toMatch(/against A:\n-1\n\+Error/);
  expect(stderr).toContain('nu-version: "0.101.0"');
  expect(exitCode).toBe(1);
});

test('matrix --json gives every version the same input', async () => {
  const { stdout, exitCode } = await run(
    'matrix --json --stdin --nu-version <0.110',
    'def main [] { print $in }',
    'tide',
  );
  const alike = { exitCode: 0, stdout: 'tide\n', stderr: '', durationMs: expect.any(Number) };
  expect(JSON.parse(stdout).results).toMatchObject([
    { nuVersion: '0.101.0', ...alike },
    { nuVersion: '0.107.0', ...alike },
  ]);
  expect(exitCode).toBe(0);
});

test('matrix exits 125 if no version could run', async () => {
  expect(await run('matrix --nu-version 0.102.0', '1')).toMatchObject({
    stdout: '',
    exitCode: 125,
  });
});

test('bisect prints only the first version that fails, and says what was not on offer', async () => {
  expect(await run('bisect --good 0.101.0 --bad 0.115.1', CASE_BLIND)).toMatchObject({
    stdout: '0.107.0\n',
    stderr: expect.stringContaining('not on offer (0.102 to 0.106)'),
    exitCode: 0,
  });
});

test('bisect finds a change of output, backwards from a newer good version', async () => {
  const { stdout, stderr } = await run('bisect --good 0.115 --bad 0.101', '(version).minor > 110');
  expect(stdout).toBe('0.107.0\n');
  expect(stderr).toContain('works on 0.115.1, and prints something else on 0.107.0');
});
