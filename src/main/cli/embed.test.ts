import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { spawn as spawnInTerminal } from 'node-pty';
import { expect, it } from 'vitest';
import { CLI, tidepool } from '../../../testing/cli';
import { type Files, tempFolder, writeFiles } from '../../../testing/files';
import { runToEnd, script } from '../../../testing/runs';
import { refreshScript } from '../projects/embeds/refresh';
import { scriptAt } from '../projects/embeds/script';

function folderWith(files: Files) {
  const cwd = tempFolder(files);
  return {
    cwd,
    embed: (...args: string[]) => tidepool(['embed', ...args], { cwd }),
    read: (name: string, encoding: BufferEncoding = 'utf8') =>
      readFileSync(join(cwd, name), encoding),
  };
}

it('checks, refreshes and removes outputs in a project, keeping the encoding', async () => {
  const lines = (...outputs: string[][]) =>
    [
      '\ufeffuse kit',
      'for n in [1 2] {',
      '  kit twice $n | print $in',
      ...(outputs[0] ?? []),
      '}',
      'if false { 0 | print $in',
      ...(outputs[1] ?? []),
      '}',
      '$"(ansi red)(open sea.txt)" | print $in',
      ...(outputs[2] ?? []),
      'def main [needed] {}',
    ].join('\r\n');
  const stale = lines(['# => 0'], ['# => 0']);
  const { embed, read } = folderWith({
    'nupackage.nuon': '{ package: { name: kit } }',
    'kit/mod.nu': 'export def twice [n: int] { $n * 2 }',
    'docs/sea.txt': '海',
    'docs/a.nu': Buffer.from(stale, 'utf16le'),
  });
  const check = await embed('--check', 'docs/a.nu');
  expect(check).toMatchObject({ exitCode: 1, stdout: '' });
  expect(check.stderr).toMatch(/Line 6 never ran[^]*\n-# => 0\n\+# => 2\n\+# => 4\n/);
  expect(read('docs/a.nu', 'utf16le')).toBe(stale);

  expect((await embed('docs/a.nu')).exitCode).toBe(0);
  expect(read('docs/a.nu', 'utf16le')).toBe(lines(['# => 2', '# => 4'], [], ['# => 海']));
  expect((await embed('--check', 'docs/a.nu')).exitCode).toBe(0);
  await embed('--remove', 'docs/a.nu');
  expect(read('docs/a.nu', 'utf16le')).toBe(lines());
});

it('writes nothing after a failure, or over a file that changed during the run', async () => {
  const failing = '1 | print $in\n1 / 0 | print $in\n';
  const changing = '1 | print $in\n"# mine" | save --force b.nu\n';
  const { embed, read } = folderWith({ 'a.nu': failing, 'b.nu': changing });
  const failed = await embed('a.nu');
  expect(failed.exitCode).toBe(1);
  expect(failed.stderr).toMatch(/a\.nu:2:[^]*1 \/ 0 \| print \$in/);
  const overtaken = await embed('--allow-write', '.', 'b.nu');
  expect(overtaken).toMatchObject({ exitCode: 125, stderr: expect.stringContaining('meantime') });
  expect([read('a.nu'), read('b.nu')]).toEqual([failing, '# mine']);
});

it('refreshes examples, which then pass as tests', async () => {
  const module = (shown: string, result: string) =>
    [
      `# > greet hello sea\n# ${shown}`,
      `@example "private" { mark } --result ${result}`,
      `@example "true as written" { [(hello a)] } --result [ 'hello a!' ]`,
      'export def hello [name] { $"hello ($name)(mark)" }',
      'def mark [] { "!" }',
    ].join('\n');
  const [stale, fresh] = [module('old', '0'), module('hello sea!', '"!"')];
  const { cwd, embed, read } = folderWith({
    'greet/mod.nu': 'export use words.nu hello',
    'greet/words.nu': fresh,
  });
  const unsaved = scriptAt(join(cwd, 'greet/words.nu'), stale);
  expect((await refreshScript({ script: unsaved, settings: {} }, {})).after).toBe(fresh);

  expect((await embed('--tests', 'greet/mod.nu', 'greet/words.nu')).exitCode).toBe(125);
  await embed('--tests', 'tests/test_greet.nu', 'greet/words.nu');
  const calls = [...read('tests/test_greet.nu').matchAll(/^@test\ndef "(.*)"/gm)].map(
    ([, name]) => name,
  );
  expect(calls).toHaveLength(3);
  const suite = script(`source ${cwd}/tests/test_greet.nu\n${calls.join('\n')}`, {
    grants: { read: [cwd] },
  });
  expect(await runToEnd(suite)).toMatchObject({ exitCode: 0, stderr: '' });
  writeFiles(cwd, { 'greet/words.nu': fresh.replace('{ "!" }', '{ "?" }') });
  expect((await runToEnd(suite)).stderr).toContain('hello sea?');
});

it("appends a shell's command to the script that the user names afterwards", async () => {
  const { cwd, read } = folderWith({ 'notes.nu': '# Notes' });
  const shell = spawnInTerminal(process.execPath, [CLI, 'shell'], { cwd });
  const ended = new Promise((resolve) => shell.onExit(resolve));
  let screen = '';
  shell.onData((data) => {
    screen += data;
    if (data.includes('\x1b[6n')) shell.write('\x1b[1;1R');
  });
  const shows = (text: string) =>
    expect.poll(() => stripVTControlCharacters(screen), { timeout: 30_000 }).toContain(text);
  try {
    await shows('work');
    shell.write('6 * 7 | embed-add; exit\r');
    await shows('Append to which script?');
    expect(read('notes.nu')).toBe('# Notes');
    shell.write('notes.nu\r');
    await ended;
  } finally {
    shell.kill();
  }
  expect(read('notes.nu')).toBe('# Notes\n\n6 * 7 | print $in\n# => 42\n');
});
