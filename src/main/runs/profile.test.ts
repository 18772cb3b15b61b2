import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { AWKWARD } from '../../../testing/awkward-scripts';
import { tempFolder } from '../../../testing/files';
import { plainNu, VERSIONS } from '../../../testing/plain-nu';
import { runToEnd, script, TERMINAL, WatchedRun } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';

describe.each(VERSIONS)('a profiled run on %s', (nuVersion) => {
  beforeAll(() => provideShell(nuVersion));

  it.each(Object.entries(AWKWARD))(
    'behaves like plain nu: %s',
    async (_, { text, args = [], input }) => {
      const path = join(tempFolder({ 'my script.nu': text }), 'my script.nu');
      const shell = await provideShell(nuVersion);
      // These ignore NO_COLOR, so Tidepool switches their colour off in the same way.
      const isOld = ['0.91.0', '0.101.0'].includes(nuVersion);
      const noColour = isOld
        ? [
            '--config',
            join(tempFolder({ 'c.nu': '$env.config = {use_ansi_coloring: false}' }), 'c.nu'),
          ]
        : [];
      const plain = plainNu(
        shell,
        [...noColour, ...(input ? ['--stdin'] : []), path, ...args],
        input,
      );
      const { stdout, stderr, exitCode } = await runToEnd(
        { target: { kind: 'script', path, args }, nuVersion, profile: true },
        { input },
      );
      expect({ stdout, stderr, exitCode }).toEqual(plain);
    },
  );

  it('shows the same coloured error in a terminal as a plain run', async () => {
    const text = 'let a = "é"; $a | get b\n\nprint never';
    const [plain, profiled] = await Promise.all(
      [false, true].map((profile) => runToEnd(script(text, { nuVersion, profile }), TERMINAL)),
    );
    expect(profiled.terminal).toContain('script.nu');
    expect(profiled.terminal).toBe(plain.terminal);
  });
});

describe('the timeline', () => {
  const profile = async (text: string) => (await runToEnd(script(text, { profile: true }))).profile;
  const statuses = async (text: string) => (await profile(text)).blocks.map(({ status }) => status);

  it('gives each block at least the time that it slept, and leaves no gaps', async () => {
    const { blocks, totalMs } = await profile(
      'sleep 60ms\n\nlet a = 1\n\ndef main [] { sleep 90ms }',
    );
    expect(blocks.map(({ kind }) => kind)).toEqual(['statements', 'statements', 'main']);
    expect(blocks[0].durationMs).toBeGreaterThanOrEqual(60);
    expect(blocks[2].durationMs).toBeGreaterThanOrEqual(90);
    const ends = blocks.map(({ startMs, durationMs }) => expect.closeTo(startMs + durationMs, 2));
    expect([blocks[1].startMs, blocks[2].startMs, totalMs]).toEqual(ends);
  });

  it('marks the block that failed, even when nothing ran', async () => {
    expect(await statuses('1\n\n1 / 0\n\n3')).toEqual(['ok', 'failed', 'skipped']);
    expect(await statuses('1\n\nlet x: int = "a"\n\n3')).toEqual(['skipped', 'failed', 'skipped']);
    expect(await statuses('1\n\nexit\n\n3')).toEqual(['ok', 'ok', 'skipped']);
  });

  it('reports blocks as they begin, between their outputs, and keeps them after a stop', async () => {
    const watched = new WatchedRun(
      script('print a\n\nprint b; sleep 10min\n\nprint c', { profile: true }),
      TERMINAL,
    );
    await expect.poll(() => watched.text(), { timeout: 30_000 }).toContain('b');
    const story = watched.events.map((event) =>
      event.type === 'block'
        ? `<${event.index}>`
        : event.type === 'output'
          ? Buffer.from(event.data)
          : '',
    );
    expect(story.join('').replace(/\s/g, '')).toBe('<0>a<1>b');
    watched.run.stop();
    const { profile, exitCode } = await watched.finish();
    expect(exitCode).toBe(130);
    expect(profile.blocks.map(({ status }) => status)).toEqual(['ok', 'stopped', 'skipped']);
  });

  it("names the user's file, and finds its neighbours, when it runs from a copy", async () => {
    const text =
      'use lib.nu\n\nprint (open ($env.FILE_PWD | path join data.txt)) (lib hi)\n\n1 / 0';
    const folder = tempFolder({
      'a.nu': text,
      'lib.nu': 'export def hi [] { "hi" }',
      'data.txt': 'data',
    });
    const path = join(folder, 'a.nu');
    const { stdout, stderr } = await runToEnd({
      target: { kind: 'script', path, args: [] },
      profile: true,
      noSandbox: true,
    });
    expect({ stdout, stderr, exitCode: 1 }).toEqual(plainNu(await provideShell('0.115.1'), [path]));
  });

  it('leaves /dev/stderr working', async () => {
    const { stderr } = await runToEnd(
      script('^sh -c "echo direct > /dev/stderr"', { profile: true }),
    );
    expect(stderr).toBe('direct\n');
  });

  it('is left out, with a notice, on a Nushell before 0.91', async () => {
    await provideShell('0.75.0');
    const result = await runToEnd(
      script('print a\n\nprint (1 + 1)', { profile: true, nuVersion: '0.75.0' }),
    );
    expect(result).toMatchObject({
      stdout: 'a\n2\n',
      exitCode: 0,
      profile: undefined,
      notices: [expect.stringContaining('0.91')],
    });
  });
});
