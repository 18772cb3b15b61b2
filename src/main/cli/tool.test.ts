import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, startProgram, tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { DEFAULT_NU_VERSION } from '../shells/default-version';
import { officialShell } from '../shells/installed';

it('a launcher runs a module in the sandbox, with the grants that it was given', async () => {
  const root = tempFolder({
    "it's/kit/mod.nu": 'export def show [file: string] { open $file }',
    'git/mod.nu': 'export def hello [] { }',
    'here/depth.txt': '21',
    'secret.txt': 'hidden',
    'bin/mine': 'my own',
  });
  const tool = (verb: string, ...args: string[]) =>
    tidepool(['tool', verb, '--dir', 'bin', ...args], { cwd: root });
  const launch = (...args: string[]) =>
    startProgram([join(root, 'bin/kit'), ...args], { cwd: join(root, 'here') }).ended;

  expect((await tool('add', '--allow-read', '.', "./it's/kit")).exitCode).toBe(0);
  expect((await launch('show', 'depth.txt')).stdout).toBe('21');
  expect((await launch('show', join(root, 'secret.txt'))).exitCode).toBe(1);
  expect((await tool('list')).stdout).toMatch(/^kit .*, on Nushell \S+\n$/);

  expect((await tool('add', './git')).stderr).toContain('could hide');
  expect((await tool('add', '--name', 'mine', './git')).stderr).toContain('is not a launcher');
  expect((await tool('remove', 'mine')).exitCode).toBe(125);
  expect(readFileSync(join(root, 'bin/mine'), 'utf8')).toBe('my own');
  await tool('remove', 'kit');
  expect(existsSync(join(root, 'bin/kit'))).toBe(false);
});

it("Nushell loads the completions, and still passes a script's own flags on", async () => {
  const cwd = tempFolder({
    'completions.nu': (await tidepool(['completions'])).stdout,
    'greet.nu': 'def main [--to: string] { $to }',
    'bin/keep': '',
  });
  symlinkSync(CLI, join(cwd, 'bin/tidepool'));
  const code = `source completions.nu
    scope commands | where name == 'tidepool tool add' | get 0.signatures.any.parameter_name | to nuon | print
    tidepool run --timeout 30s greet.nu --to Brest`;
  const PATH = [join(cwd, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  const { stdout, stderr } = await startProgram(
    [officialShell(DEFAULT_NU_VERSION).executable, '-n', '-c', code],
    { cwd, env: { ...process.env, PATH } },
  ).ended;
  expect(stderr).toBe('');
  expect(stdout).toMatch(/allow-read.*\nBrest\n$/);
});
