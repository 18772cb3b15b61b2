import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startProgram } from '../../../testing/cli';
import { type Files, tempFolder } from '../../../testing/files';
import { installationPath } from '../store/installation';

const NOBODY = 65534;
const isRoot = process.getuid() === 0;

let installed: string;
const servers = [0, 1].map((index) =>
  createServer((_, response) => response.end(`server ${index}`)),
);
const ports: number[] = [];

beforeAll(async () => {
  // An ordinary user may not be able to enter the checkout.
  installed = tempFolder();
  for (const part of ['package.json', 'bin', 'out/cli', 'resources', 'node_modules/@nushell']) {
    cpSync(installationPath(part), join(installed, part), { recursive: true });
  }
  cpSync(process.execPath, join(installed, 'node'));
  for (const folder of [process.env.TMPDIR, installed]) chmodSync(folder, 0o755);
  for (const server of servers) {
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    ports.push((server.address() as AddressInfo).port);
  }
});
afterAll(() => servers.forEach((server) => server.close()));

// Only root can become someone else.
const USERS = isRoot
  ? [
      ['root', 0],
      ['an ordinary user', NOBODY],
    ]
  : [['an ordinary user', process.getuid()]];

describe.each(USERS as [string, number][])('as %s', (_, uid) => {
  function home(files: Files) {
    const folder = tempFolder(files);
    if (isRoot) execFileSync('chown', ['-R', String(uid), folder]);
    const run = (flags: string[], text: string, env = {}) => {
      const script = join(
        tempFolder({
          'a.nu': `def attempt [action] { try { do $action | default done | print $in } catch { print no } }\n${text}`,
        }),
        'a.nu',
      );
      chmodSync(join(script, '..'), 0o755);
      return startProgram(
        [join(installed, 'node'), join(installed, 'bin/tidepool.js'), 'run', ...flags, script],
        {
          uid,
          cwd: folder,
          env: {
            PATH: process.env.PATH,
            HOME: folder,
            TIDEPOOL_GITHUB_API: 'off',
            TIDEPOOL_REGISTRIES: 'off',
            ...env,
          },
        },
      ).ended;
    };
    return { folder, run };
  }

  it('a read grant opens that path, for reading, and nothing beside it', async () => {
    const { folder, run } = home({ 'a/one': '1', 'a/two': '2', 'b/three': '3' });
    symlinkSync(join(folder, 'a/two'), join(folder, 'b/link'));
    const { stdout } = await run(
      ['--allow-read', 'a/one', '--allow-read', 'b'],
      `for path in [a/one a/two b/three b/link] { attempt { open $"${folder}/($path)" } }
       attempt { open a/one }; attempt { open ~/b/three }
       attempt { "x" | save --force ${folder}/a/one }; attempt { "x" | save ${folder}/b/new }`,
    );
    expect(stdout.split('\n')).toEqual(['1', 'no', '3', 'no', '1', '3', 'no', 'no', '']);
  });

  it('a write grant changes that path and no other', async () => {
    const { folder, run } = home({ 'a/one': '1', 'b/two': '2' });
    await run(
      ['--allow-read', 'b', '--allow-write', 'a'],
      `for path in [a/new b/new new] { attempt { "x" | save $"${folder}/($path)" } }`,
    );
    expect(['a/new', 'b/new', 'new'].map((path) => existsSync(join(folder, path)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('a variable grant passes that variable and no other', async () => {
    const { stdout } = await home({}).run(
      ['--allow-env', 'A', '--allow-env', 'C=x=y'],
      '[$env.A? $env.B? $env.C?] | to json --raw',
      { A: '1', B: '2' },
    );
    expect(stdout).toBe('["1",null,"x=y"]\n');
  });

  it('a host grant reaches that server and no other, and sharing the network warns', async () => {
    const text = ports
      .map((port) => `attempt { http get --raw http://127.0.0.1:${port}/ }`)
      .join('\n');
    const { run } = home({});
    expect(await run(['--allow-net', `127.0.0.1:${ports[0]}`], text)).toMatchObject({
      stdout: 'server 0\nno\n',
      stderr: expect.stringMatching(
        new RegExp(`Contacted 127.0.0.1:${ports[0]}.*Refused 127.0.0.1:${ports[1]}`, 's'),
      ),
    });
    expect(await run(['--share-net'], text)).toMatchObject({
      stdout: 'server 0\nserver 1\n',
      stderr: expect.stringContaining("this machine's network"),
    });
  });

  it("the whole home folder warns, and still leaves Tidepool's data alone", async () => {
    const mine = '{ "version": 1, "value": {} }';
    const { folder, run } = home({ '.local/share/tidepool/settings.json': mine });
    const { stdout, stderr } = await run(
      ['--allow-write', folder],
      `cd ${folder}; attempt { "x" | save note }
       attempt { "x" | save --force .local/share/tidepool/settings.json }; attempt { "x" | save .cache/tidepool/x }
       attempt { ^mv .local moved e> /dev/null; print done }`,
    );
    expect([stdout, stderr]).toEqual([
      'done\nno\nno\nno\n',
      expect.stringContaining('whole home folder'),
    ]);
    expect(readFileSync(join(folder, '.local/share/tidepool/settings.json'), 'utf8')).toBe(mine);
    expect(await run(['--allow-write', '.cache/tidepool'], '')).toMatchObject({
      exitCode: 125,
      stderr: expect.stringContaining("Tidepool's own data"),
    });
  });

  it('a folder that a script has locked is removed all the same', async () => {
    const { folder, run } = home({});
    expect((await run(['--no-sandbox'], 'mkdir a/b; ^chmod 0 a')).exitCode).toBe(0);
    expect(readdirSync(join(folder, '.cache/tidepool/scratch'))).toEqual([]);
  });
});
