import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { tempFolder } from '../../../testing/files';
import {
  isSleeping,
  leftoverScratch,
  runToEnd,
  script,
  TERMINAL,
  uniqueSeconds,
  WatchedRun,
} from '../../../testing/runs';

const runFile = (path: string) => runToEnd({ target: { kind: 'script', path, args: [] } });

/** The run without a sandbox shows that the test could have failed. */
async function outsideAndInside(text: string) {
  const runs = await Promise.all(
    [true, false].map((noSandbox) => runToEnd(script(text, { noSandbox }))),
  );
  return runs.map(({ stdout }) => stdout.trim());
}

afterEach(() => vi.unstubAllEnvs());

describe('the sandbox', () => {
  it('hides a file', async () => {
    const path = join(tempFolder({ 'secret.txt': 'secret' }), 'secret.txt');
    expect(await outsideAndInside(`try { open ${path} } catch { "hidden" }`)).toEqual([
      'secret',
      'hidden',
    ]);
  });

  it('hides a variable, from /proc too', async () => {
    vi.stubEnv('TEST_TOKEN', 'secret');
    expect(await outsideAndInside('$env.TEST_TOKEN? | default hidden')).toEqual([
      'secret',
      'hidden',
    ]);
    expect((await runToEnd(script('^sh -c "cat /proc/[0-9]*/environ"'))).stdout).not.toContain(
      'secret',
    );
  });

  it('hides a loopback server', async () => {
    const server = createServer((_, response) => response.end('reached'));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    expect(await outsideAndInside(`try { http get --raw ${url} } catch { "hidden" }`)).toEqual([
      'reached',
      'hidden',
    ]);
    server.close();
  });

  it('hides other processes', async () => {
    expect(await outsideAndInside(`ps | any { $in.pid == ${process.pid} }`)).toEqual([
      'true',
      'false',
    ]);
  });

  it("keeps another run's terminal out of reach", async () => {
    const other = new WatchedRun(script('print ready; sleep 10min'), TERMINAL);
    await expect.poll(() => other.text(), { timeout: 30_000 }).toContain('ready');
    const { stdout } = await runToEnd(script('^ls -l /proc/self/fd/'));
    other.run.stop();
    await other.finish();
    expect(stdout).toContain('/dev/null');
    expect(stdout).not.toMatch(/ptmx|pts|status/);
  });

  it("leaves out the user's Nushell config, also without a sandbox", async () => {
    const config = tempFolder({ 'nushell/scripts/mine.nu': 'export def f [] {}' });
    vi.stubEnv('XDG_CONFIG_HOME', config);
    expect(await outsideAndInside(`$nu.default-config-dir | str starts-with $env.HOME`)).toEqual([
      'true',
      'true',
    ]);
  });

  it("shows the system's programs, and the script, read-only", async () => {
    const text =
      '^sh -c "touch /usr/probe || echo usr; echo >> $0 || echo script; touch /probe || echo root" $env.CURRENT_FILE';
    const path = join(tempFolder({ 'a.nu': text }), 'a.nu');
    expect((await runFile(path)).stdout).toBe('usr\nscript\nroot\n');
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  it('gives each run fresh folders, and removes them whatever their permissions', async () => {
    const text = `let folders = [$env.HOME $env.TMPDIR $env.PWD]
      print ($folders | each { ls --all $in | length } | math sum)
      for folder in $folders { mkdir $"($folder)/a/b"; ^chmod 0 $"($folder)/a" }`;
    for (let run = 0; run < 2; run++)
      expect(await runToEnd(script(text))).toMatchObject({ stdout: '0\n', exitCode: 0 });
    expect(leftoverScratch()).toEqual([]);
  });

  it('starts the chosen Nushell when a script runs `nu`', async () => {
    expect((await runToEnd(script('^nu --version'))).stdout).toBe('0.115.1\n');
  });
});

describe("a script's own folder", () => {
  it('shows what it imports, directly or not, and nothing else', async () => {
    const folder = tempFolder({
      'a.nu':
        'use lib; source "b c.nu"; print (lib deep) $b; glob $"($env.FILE_PWD)/**/*.*" | path basename | sort | str join , | print $in',
      'b c.nu': 'const b = "sourced"',
      'lib/mod.nu': 'export use ../shared/base.nu *',
      'shared/base.nu': 'export def deep [] { "deep" }',
      'lib/notes.txt': '',
      'unrelated.nu': '',
    });
    expect((await runFile(join(folder, 'a.nu'))).stdout).toBe(
      'deep\nsourced\na.nu,b c.nu,base.nu,mod.nu\n',
    );
  });

  it.each([
    'const file = "lib/m.nu"; use $file',
    'const here = path self | path dirname\nuse ($here | path join lib m.nu)',
    'const NU_LIB_DIRS = [(path self lib)]\nuse m.nu',
  ])('follows a computed import: %s', async (imports) => {
    const folder = tempFolder({ 'a.nu': `${imports}\nm f`, 'lib/m.nu': 'export def f [] { 42 }' });
    expect((await runFile(join(folder, 'a.nu'))).stdout).toBe('42\n');
  });

  it('does not stretch to a parent folder, a link out of it, or a file that is no script', async () => {
    const root = tempFolder({
      'outside.nu': '',
      'in/up.nu': 'use ../outside.nu',
      'in/link.nu': 'use linked.nu',
      'in/key': '',
      'in/key.nu': 'source key',
    });
    symlinkSync(join(root, 'outside.nu'), join(root, 'in/linked.nu'));
    const [up, link, key] = await Promise.all(
      ['up', 'link', 'key'].map((name) => runFile(join(root, 'in', `${name}.nu`))),
    );
    expect([up.exitCode, link.exitCode, key.exitCode]).toEqual([1, 1, 1]);
    expect(up.notices).toEqual([expect.stringContaining('outside.nu')]);
  });
});

describe.each([false, true])('with noSandbox %s, the whole process tree ends', (noSandbox) => {
  it('on stop', async () => {
    const seconds = uniqueSeconds();
    const watched = new WatchedRun(
      script(`^sh -c "setsid sleep ${seconds} & wait"`, { noSandbox }),
    );
    await expect.poll(() => isSleeping(seconds), { timeout: 30_000 }).toBe(true);
    watched.run.stop();
    expect(await watched.finish()).toMatchObject({ outcome: 'stopped', exitCode: 130 });
    await expect.poll(() => isSleeping(seconds), { timeout: 10_000 }).toBe(false);
  });

  it('when the script leaves something running', async () => {
    const seconds = uniqueSeconds();
    expect(
      (await runToEnd(script(`^sh -c "sleep ${seconds} & sleep 0.2"`, { noSandbox }))).exitCode,
    ).toBe(0);
    await expect.poll(() => isSleeping(seconds), { timeout: 10_000 }).toBe(false);
  });
});

describe('where no sandbox works', () => {
  it.each([
    ['missing', {}, 'not installed'],
    [
      'blocked',
      { bwrap: '#!/bin/sh\necho "bwrap: setting up uid map: Permission denied" >&2\nexit 1' },
      'uid map',
    ],
  ])('nothing runs unless asked: bubblewrap is %s', async (_, programs, reason) => {
    const folder = tempFolder(programs);
    for (const name of Object.keys(programs)) chmodSync(join(folder, name), 0o755);
    vi.stubEnv('PATH', folder);
    const proof = join(folder, 'ran');
    const { error } = await runToEnd(script(`touch ${proof}`));
    expect(error).toMatchObject({
      code: 'no-sandbox',
      message: expect.stringContaining(reason),
      hint: expect.any(String),
    });
    expect(existsSync(proof)).toBe(false);
    expect((await runToEnd(script(`touch ${proof}`, { noSandbox: true }))).started.sandboxed).toBe(
      false,
    );
    expect(existsSync(proof)).toBe(true);
  });
});
