import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { AWKWARD } from '../../../testing/awkward-scripts';
import { tempFolder } from '../../../testing/files';
import { command, leftoverScratch, runToEnd, TERMINAL, WatchedRun } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import type { RunRequest } from '../../shared/run-request';
import { writeFileAtomic } from '../store/atomic-write';
import { planJob } from './plan';
import { Standby } from './standby';

function timed(text: string, more: Partial<RunRequest> = {}, path?: string): RunRequest {
  return { target: { kind: 'script', text, path, args: [] }, profile: true, ...more };
}

async function standBy(request: RunRequest) {
  return Standby.start(await planJob(request, {}), TERMINAL);
}

/** Runs `request` while a sandbox for `earlier` stands by, and tells whether it took that one. */
async function runAfter(earlier: RunRequest, request: RunRequest, between = () => {}) {
  const standby = await standBy(earlier);
  if (!standby) throw new Error('Nothing stands by.');
  between();
  let wasUsed = false;
  const claim = standby.claim.bind(standby);
  standby.claim = async (...args) => {
    const layout = await claim(...args);
    wasUsed = layout !== undefined;
    return layout;
  };
  return { ...(await runToEnd(request, { ...TERMINAL, standby })), wasUsed };
}

afterEach(() => expect(leftoverScratch()).toEqual([]));

describe.each(['0.91.0', '0.115.1'])('on Nushell %s', (nuVersion) => {
  it('runs the new text as a cold sandbox would', async () => {
    await provideShell(nuVersion);
    const path = join(tempFolder({ 'a.nu': '', 'lib.nu': 'export def two [] { 2 }' }), 'a.nu');
    const earlier = timed('use lib.nu two\nprint old', { nuVersion }, path);
    const text = [
      'use lib.nu two',
      'print (two) $env.FILE_PWD (open --raw $env.CURRENT_FILE | lines | length)',
      'print ($env | columns | sort | str join " ") (term size).columns (ls | length)',
      '',
      'def main [] { error make {msg: boom} }',
    ].join('\n');
    const request = timed(text, { nuVersion }, path);
    const [cold, warm] = [await runToEnd(request, TERMINAL), await runAfter(earlier, request)];
    expect(warm.wasUsed).toBe(true);
    expect(warm.terminal).toContain('boom');
    expect(warm.terminal).toBe(cold.terminal);
    expect(warm.exitCode).toBe(cold.exitCode);
    expect(warm.profile?.blocks.map(({ status }) => status)).toEqual(['ok', 'failed']);
  });
});

it('prints the same as a cold sandbox for awkward scripts', async () => {
  const scripts = Object.values(AWKWARD).filter((_, index) => index % 5 === 0);
  for (const { text } of scripts) {
    const [cold, warm] = await Promise.all([
      runToEnd(timed(text), TERMINAL),
      runAfter(timed('0'), timed(text)),
    ]);
    expect([warm.wasUsed, warm.exitCode, warm.terminal]).toEqual([
      true,
      cold.exitCode,
      cold.terminal,
    ]);
  }
});

it("serves a module's command with other arguments, and captures its value", async () => {
  const folder = tempFolder({ 'mod.nu': 'export def double [n: int] { $n * 2 }' });
  const call = (n: string) => command(folder, ['double', n], { capture: {} });
  const run = await runAfter(call('1'), call('21'));
  expect([run.wasUsed, run.terminal.trim()]).toEqual([true, '42']);
  expect(run.events.filter(({ type }) => type === 'value')).toHaveLength(1);
});

it('is not used with another version, grant, variable, limit or argument', async () => {
  await provideShell('0.91.0');
  const folder = tempFolder({ secret: '' });
  const text = `print ('${folder}/secret' | path exists) $env.A? (version).version`;
  const granted = { grants: { read: [folder], env: [{ name: 'A', value: 'one' }] } };
  const others: [Partial<RunRequest>, string][] = [
    [{ grants: { env: [{ name: 'A', value: 'one' }] } }, 'false one 0.115.1'],
    [{ grants: { read: [folder], env: [{ name: 'A', value: 'two' }] } }, 'true two 0.115.1'],
    [{ ...granted, nuVersion: '0.91.0' }, 'true one 0.91.0'],
    [{ ...granted, memoryBytes: 1e9 }, 'true one 0.115.1'],
    [{ ...granted, target: { kind: 'script', text, args: ['a'] } }, 'true one 0.115.1'],
  ];
  for (const [more, printed] of others) {
    const run = await runAfter(timed(text, granted), timed(text, more));
    expect([run.wasUsed, run.terminal.trim().split(/\s+/).join(' ')]).toEqual([false, printed]);
  }
});

it('sees a granted file that was changed in place, or replaced, while it waited', async () => {
  const file = join(tempFolder({ data: 'first' }), 'data');
  const request = timed(`open --raw '${file}'`, { grants: { read: [file] } });
  const changed = await runAfter(request, request, () => writeFileSync(file, 'second'));
  expect([changed.wasUsed, changed.terminal.trim()]).toEqual([true, 'second']);
  const replaced = await runAfter(request, request, () => writeFileAtomic(file, 'third'));
  expect([replaced.wasUsed, replaced.terminal.trim()]).toEqual([false, 'third']);
});

it('runs nothing by itself, and at most once', async () => {
  const folder = tempFolder();
  const log = join(folder, 'log');
  const request = timed(`'x' | save --append '${log}'`, { grants: { write: [folder] } });
  const [unused, standby] = [await standBy(request), await standBy(request)];
  // By the end of this run, both have long been waiting.
  await runToEnd(timed('sleep 200ms'));
  await unused?.dismiss();
  expect(existsSync(log)).toBe(false);
  for (let run = 0; run < 2; run++) await runToEnd(request, { ...TERMINAL, standby });
  expect(readFileSync(log, 'utf8')).toBe('xx');
});

it('takes keys and Stop, and goes when its run cannot be planned', async () => {
  const request = timed('print (input "name? " | str upcase); sleep 1min');
  const watched = new WatchedRun(request, { ...TERMINAL, standby: await standBy(request) });
  await expect.poll(() => watched.text()).toContain('name?');
  watched.run.write('ada\r');
  await expect.poll(() => watched.text()).toContain('ADA');
  watched.run.stop();
  expect((await watched.finish()).outcome).toBe('stopped');
  expect((await runAfter(request, timed('1', { nuVersion: 'nonsense' }))).outcome).toBe('error');
});

it('does not stand by for a run with the proxy or without a sandbox', async () => {
  expect(await standBy(timed('1', { grants: { net: ['127.0.0.1:9'] } }))).toBeUndefined();
  expect(await standBy(timed('1', { noSandbox: true }))).toBeUndefined();
});
