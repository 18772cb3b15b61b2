import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { plainNu, VERSIONS } from '../../../testing/plain-nu';
import { runToEnd, script, TERMINAL, WatchedRun } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';

interface Awkward {
  text: string;
  args?: string[];
  input?: string;
}

const AWKWARD: Record<string, Awkward> = {
  'only the last value is printed': { text: '"dropped"\n\n[1 2]\n\n[[a]; [1]]\n\n# the end\n' },
  'blank lines inside statements': {
    text: 'def f [] {\n  let a = "x\n\ny"\n\n  $a\n}\n\nprint [\n1\n\n2]\n\nf',
  },
  'state carries across blocks': {
    text: 'mut n = 1\n\n$n += 1\n\n$env.A = "b"\n\nlater\n\ndef later [] { print $env.A }\n\n$n',
  },
  'an error on the first line': { text: 'let é = "ü"; 1 / 0\n\nprint never\n' },
  'an error between blank lines': { text: 'print a\n\n[1] | get 5\n\nprint never\n' },
  'an error with two labels': {
    text: 'let a: any = "x" | from json; let b: any = [1] | first\n\n$a - $b\n',
  },
  'an error in a command': { text: 'def f [] {\n  error make {msg: no}\n}\n\nf\n' },
  'an error over several lines': { text: '[\n1\n] | get 7 | math sum\n\n1' },
  'a parse error': { text: 'print a\n\nlet x: int = "s"\n\nprint b\n' },
  'an unclosed bracket': { text: 'print a\n\nif true {\n\nprint b\n' },
  'exit with a code': { text: 'print a\n\nexit 7\n\nprint b' },
  'a failing external': { text: 'print a\n\n^sh -c "echo out; echo err >&2; exit 3"\n\nprint b' },
  'an external last': { text: 'print a\n\n^sh -c "echo out; exit 4"' },
  'return at the top level': { text: 'print a\n\nreturn 5\n\nprint b' },
  'redefined commands': {
    text: 'def print [x] { "mine" }\ndef "date now" [] { 1 }\n\nprint a\n\nprint (date now)',
  },
  CRLF: { text: '# note\r\nprint a\r\n\r\n1 / 0\r\n' },
  'main with arguments': {
    text: 'print top\n\ndef main [n: int, --loud] {\n\n  [$n $loud]\n}\n',
    args: ['3', '--loud'],
  },
  'a value before main': { text: 'def main [] { "main" }\n\n"top"\n' },
  'an error in a one-line main': { text: 'def main [] { "é" | get a }\n\n"top"\n' },
  'an error in a last main': { text: 'print a\n\ndef main [] { 1 / 0 }\n' },
  'a top level that calls main': { text: 'def main [] { print once }\n\nmain\n' },
  "main's help": { text: '# Says hello.\n#\n# More.\ndef main [] { 1 }\n', args: ['--help'] },
  'help of a first command': {
    text: '# First.\ndef f [] {}\n\nscope commands | where name == f | to json | str contains First',
  },
  'a subcommand': { text: 'def main [] { 1 }\n\ndef "main go" [x] { $x }\n', args: ['go', 'far'] },
  'input to the first statement': { text: 'lines | length | print\n\n"end"', input: 'a\nb\n' },
  'input to main': {
    text: 'print top\n\ndef main [] { lines | length }\n\n"value"',
    input: 'a\nb\n',
  },
  'its own path': { text: 'print $env.CURRENT_FILE\n\n$env.FILE_PWD' },
  empty: { text: '' },
};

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
