import { execFileSync } from 'node:child_process';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawn as spawnInTerminal } from 'node-pty';
import { describe, expect, it } from 'vitest';
import { CLI, startCli, tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { isSleeping, leftoverScratch, uniqueSeconds } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';

const file = (text: string | Uint8Array) => join(tempFolder({ 'a.nu': text }), 'a.nu');

describe('streams', () => {
  it.each(['run', 'profile'])('%s passes binary through unchanged', async (verb) => {
    const input = Buffer.from(Array.from({ length: 300_000 }, (_, index) => (index * 7) % 256));
    expect((await tidepool([verb, file('^cat')], { input })).bytes.equals(input)).toBe(true);
  });

  it("gives standard input to the pipeline, and what follows the file to the script's main", async () => {
    const path = file(
      'def main [--timeout: int, --stdin] { lines | append $timeout | append $stdin | str join , | print $in }',
    );
    expect(
      await tidepool(['run', '--stdin', path, '--timeout', '3', '--stdin'], { input: 'a\nb' }),
    ).toMatchObject({ stdout: 'a,b,3,true\n', stderr: '' });
  });

  it.each(['0.91.0', '0.115.1'])('has no colour without a terminal on %s', async (version) => {
    await provideShell(version);
    const { stdout, stderr } = await tidepool([
      'run',
      '--nu-version',
      version,
      file('print [[a]; [1]]; 1 / 0'),
    ]);
    expect(stderr).toContain('Division by zero');
    expect(stdout + stderr).not.toMatch(/[\x1b\r]/);
  });

  it('keeps the order of both streams in one file, and lets the script at neither file', async () => {
    const folder = tempFolder({ in: 'input\n', log: 'earlier\n' });
    const log = openSync(join(folder, 'log'), 'a');
    const path = file(
      '^head -n 1; print -e two; print three; ^readlink /proc/self/fd/0 /proc/self/fd/1',
    );
    await tidepool(['run', path], { stdio: [openSync(join(folder, 'in'), 'r'), log, log] });
    const written = readFileSync(join(folder, 'log'), 'utf8');
    expect(written).toMatch(/^earlier\ninput\ntwo\nthree\n/);
    expect(written).not.toContain(folder);
  });

  it('leaves a redirected file for the loop around it', () => {
    const folder = tempFolder({ lines: '1\n2\n3\n' });
    const loop = `while read line; do "${process.execPath}" "${CLI}" run "${file('print ran')}"; done < lines`;
    expect(execFileSync('sh', ['-c', loop], { cwd: folder, encoding: 'utf8' })).toBe(
      'ran\nran\nran\n',
    );
  });

  it('fails when its JSON cannot be written', async () => {
    const result = await tidepool(['doctor', '--json'], {
      stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    });
    expect(result).toMatchObject({
      exitCode: 125,
      stderr: expect.stringContaining('Cannot write the output'),
    });
  });

  it('ends quietly when its reader does', () => {
    const pipeline = `"${process.execPath}" "${CLI}" run "${file('^yes')}" 2>/dev/null | head -n 1`;
    expect(execFileSync('sh', ['-c', pipeline], { encoding: 'utf8' })).toBe('y\n');
    expect(leftoverScratch()).toEqual([]);
  });

  it("gives the script a private terminal, never the user's own", async () => {
    const path = file(
      'print (^stat -L -c %t:%T /proc/self/fd/0); let word = input "Word? "; print $"got ($word)"; sleep 10min',
    );
    const terminal = spawnInTerminal(
      'sh',
      [
        '-c',
        'stat -L -c %t:%T /proc/self/fd/0; exec "$@"',
        'sh',
        process.execPath,
        CLI,
        'run',
        path,
      ],
      {},
    );
    let screen = '';
    terminal.onData((data) => {
      screen += data;
      if (data.includes('\x1b[6n')) terminal.write('\x1b[1;1R');
    });
    const exited = new Promise((resolve) => terminal.onExit(({ exitCode }) => resolve(exitCode)));
    await expect.poll(() => screen, { timeout: 30_000 }).toContain('Word?');
    expect(new Set(screen.match(/^\w+:\w+/gm)).size).toBe(2);
    terminal.write('kelp\r');
    await expect.poll(() => screen, { timeout: 30_000 }).toContain('got kelp');
    terminal.write('\x03');
    expect(await exited).toBe(130);
  });
});

describe('exit codes', () => {
  it("are the script's own", async () => {
    expect((await tidepool(['run', file('exit 42')])).exitCode).toBe(42);
  });

  it('124 after a time-out', async () => {
    expect(await tidepool(['run', '--timeout', '300ms', file('loop {}')])).toMatchObject({
      exitCode: 124,
      stderr: expect.stringContaining('time limit'),
    });
  });

  it.each([
    [['run', 'missing.nu'], 'no such file'],
    [['run', '.'], 'it is a folder'],
    [['run', '--timeout', 'soon', 'a.nu'], 'such as 500ms'],
    [['run', '--allow-write', '', 'a.nu'], 'It is empty'],
    [['profile', '--format', 'trace', 'a.nu'], '--output'],
    [['run'], 'missing required argument'],
    [['profil'], 'Did you mean profile'],
    [['shell'], 'needs a terminal'],
    [['open'], 'no display'],
  ])('125 for %j', async (args, cause) => {
    const result = await tidepool(args, { env: { DISPLAY: '', WAYLAND_DISPLAY: '' } });
    expect(result).toMatchObject({
      exitCode: 125,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });

  it('125 for an argument that an old Nushell would run as code', async () => {
    await provideShell('0.101.0');
    const result = await tidepool([
      'run',
      '--nu-version',
      '0.101.0',
      file('def main [a] { $a }'),
      'a;ls',
    ]);
    expect(result).toMatchObject({ exitCode: 125, stderr: expect.stringContaining('as code') });
  });

  it('130 after Ctrl-C, and nothing is left even after kill -9', async () => {
    for (const [signal, exitCode] of [
      ['SIGINT', 130],
      ['SIGKILL', null],
    ] as const) {
      const seconds = uniqueSeconds();
      const { child, ended } = startCli(['run', file(`^sleep ${seconds}`)]);
      await expect.poll(() => isSleeping(seconds), { timeout: 30_000 }).toBe(true);
      child.kill(signal);
      expect((await ended).exitCode).toBe(exitCode);
      await expect.poll(() => isSleeping(seconds), { timeout: 10_000 }).toBe(false);
    }
    expect(leftoverScratch()).toHaveLength(1);
    await tidepool(['--version']);
    expect(leftoverScratch()).toEqual([]);
  });
});

describe('profile', () => {
  it('draws bars on standard error and writes the JSON, for a failed run too', async () => {
    const output = join(tempFolder(), 'profile.json');
    const { stdout, stderr, exitCode } = await tidepool([
      'profile',
      '--output',
      output,
      file('print a\nsleep 50ms\n\nexit 3\n\n1'),
    ]);
    expect([stdout, exitCode]).toEqual(['a\n', 3]);
    expect(stderr).toMatch(/1-2 .* ms .*[█▏▎▍▌▋▊▉].*print a\n.*failed.*exit 3\n.*skipped/);
    const time = { startMs: expect.any(Number), durationMs: expect.any(Number) };
    expect(JSON.parse(readFileSync(output, 'utf8'))).toMatchObject({
      formatVersion: 1,
      nuVersion: '0.115.1',
      exitCode: 3,
      totalMs: expect.any(Number),
      blocks: [
        { startLine: 1, endLine: 2, status: 'ok', ...time },
        { startLine: 4, endLine: 4, status: 'failed', ...time },
        { startLine: 6, endLine: 6, status: 'skipped', ...time },
      ],
    });
  });

  it.each([
    ['--allow-write', '.'],
    ['--draft', '.', '--apply'],
  ])('with %s, a script that copies itself copies its own bytes', async (...flags) => {
    const text = '\ufeffprint a\n\ncp a.nu b.nu; "x" | save ($env.FILE_PWD | path join beside)\n';
    const cwd = tempFolder({ 'a.nu': text });
    expect((await tidepool(['profile', ...flags, 'a.nu'], { cwd })).exitCode).toBe(0);
    expect(['b.nu', 'beside'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([
      text,
      'x',
    ]);
  });

  it('will not write over the script', async () => {
    const path = file('1');
    expect((await tidepool(['profile', '--output', path, path])).exitCode).toBe(125);
    expect(readFileSync(path, 'utf8')).toBe('1');
  });
});

describe('doctor', () => {
  it('passes on a sound machine', async () => {
    const { stdout, exitCode } = await tidepool(['doctor', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: true,
      sandbox: { available: true, backend: 'bubblewrap' },
    });
    expect(exitCode).toBe(0);
  });

  it('says what is missing and how to mend it', async () => {
    const { stdout, exitCode } = await tidepool(['doctor'], { env: { PATH: tempFolder() } });
    expect(stdout).toMatch(/✗ sandbox.*\n.*apt install bubblewrap/);
    expect(stdout).toMatch(/✗ git/);
    expect(exitCode).toBe(1);
  });
});

it.each([
  ['with a BOM', Buffer.from('\ufeff"é€"')],
  ['in UTF-16', Buffer.from('\ufeff"é€"', 'utf16le')],
  ['in Windows-1252', Buffer.from([0x22, 0xe9, 0x80, 0x22])],
])('runs a script saved %s', async (_, bytes) => {
  expect((await tidepool(['run', file(bytes)])).stdout).toBe('é€\n');
});
