import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { VERSIONS } from '../../../testing/plain-nu';
import {
  isSleeping,
  leftoverScratch,
  runToEnd,
  script,
  TERMINAL,
  uniqueSeconds,
  WatchedRun,
} from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';

const shows = (watched: WatchedRun, text: string) =>
  expect.poll(() => stripVTControlCharacters(watched.text()), { timeout: 30_000 }).toContain(text);

describe('a run in a terminal', () => {
  it('has colour, unless told not to', async () => {
    expect((await runToEnd(script('[[a]; [1]]'), TERMINAL)).terminal).toContain('\x1b[');
    expect(
      (await runToEnd(script('[[a]; [1]]'), { ...TERMINAL, noColour: true })).terminal,
    ).not.toContain('\x1b[');
  });

  it('takes typing and a new size', async () => {
    const watched = new WatchedRun(
      script('let name = input "Name? "; $"($name) (term size | get columns)"'),
      TERMINAL,
    );
    await shows(watched, 'Name?');
    watched.run.resize({ columns: 57, rows: 10 });
    watched.run.write('crab\r');
    expect((await watched.finish()).terminal).toContain('crab 57');
  });

  it('ends with 130 after Ctrl-C', async () => {
    const watched = new WatchedRun(script('print ready; sleep 10min'), TERMINAL);
    await shows(watched, 'ready');
    watched.run.write('\x03');
    expect(await watched.finish()).toMatchObject({ outcome: 'stopped', exitCode: 130 });
  });

  it('ends after three Ctrl-Cs that the script ignores', async () => {
    const watched = new WatchedRun(script(`^sh -c "trap '' INT; echo ready; sleep 600"`), TERMINAL);
    await shows(watched, 'ready');
    for (let press = 0; press < 3; press++) watched.run.write('\x03');
    expect((await watched.finish()).exitCode).toBe(130);
  });

  it('loses no output that was still unread at the exit', async () => {
    const watched = new WatchedRun(script('^seq 1500'), TERMINAL);
    watched.run.pause();
    const lines = (await watched.finish()).terminal.trim().split('\r\n');
    expect(lines).toEqual(Array.from({ length: 1500 }, (_, index) => String(index + 1)));
  });

  it('waits while it is paused', async () => {
    const seconds = uniqueSeconds();
    const watched = new WatchedRun(script(`^sh -c "sleep ${seconds} & seq 300000"`), TERMINAL);
    watched.run.pause();
    await expect.poll(() => isSleeping(seconds), { timeout: 30_000 }).toBe(true);
    expect(watched.text()).toBe('');
    watched.run.resume();
    expect((await watched.finish()).terminal).toMatch(/299999\r\n300000\r\n$/);
  });

  it('can be stopped before it has started', async () => {
    const watched = new WatchedRun(script('sleep 10min'), TERMINAL);
    watched.run.stop();
    expect(await watched.finish()).toMatchObject({ outcome: 'stopped', started: undefined });
    expect(leftoverScratch()).toEqual([]);
  });
});

it.each(VERSIONS)('a REPL on %s has its modules, and outlives Ctrl-C', async (nuVersion) => {
  await provideShell(nuVersion);
  const source = tempFolder({ 'tools/mod.nu': 'export def double [n: int] { $"=($n * 2)=" }' });
  const watched = new WatchedRun(
    { target: { kind: 'shell', modules: [{ source }] }, nuVersion },
    TERMINAL,
  );
  /** The line editor drops what is typed before its prompt, which it ends by showing the cursor. */
  const type = async (line: string, after: string) => {
    await expect
      .poll(() => watched.text().split(after).at(-1), { timeout: 30_000 })
      .toContain('\x1b[?25h');
    watched.run.write(`${line}\r`);
  };
  const seconds = uniqueSeconds();
  await type(`^sleep ${seconds}`, '\0');
  await expect.poll(() => isSleeping(seconds), { timeout: 30_000 }).toBe(true);
  watched.run.write('\x03');
  await shows(watched, '^C');
  await type('double 21', '^C');
  await shows(watched, '=42=');
  await type('exit 3', '=42=');
  expect(await watched.finish()).toMatchObject({ outcome: 'exited', exitCode: 3 });
});
