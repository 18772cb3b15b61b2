import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { runToEnd, script } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import { commandTotals, timeByLine } from '../../shared/deep-profile';

const SCRIPT = `use lib.nu nap
def twice [] { nap 30ms; nap 30ms }

# é
twice

[1 2] | each { sleep 20ms; 1 } | math sum

def main [word] {
  ^sleep 0.04
  $word
}`;

describe.each(['0.101.0', '0.115.1'])('a deep profile on %s', (nuVersion) => {
  beforeAll(() => provideShell(nuVersion));
  const deep = (text: string, maxDepth = 12) =>
    runToEnd(script(text, { nuVersion, deep: { maxDepth } }));

  it('puts known sleeps under the right blocks, commands and lines', async () => {
    const path = join(
      tempFolder({ 'a.nu': SCRIPT, 'lib.nu': '\nexport def nap [time] { sleep $time }' }),
      'a.nu',
    );
    const { profile, stdout } = await runToEnd({
      target: { kind: 'script', path, args: ['a b'] },
      nuVersion,
      deep: { maxDepth: 12 },
    });
    expect(stdout).toBe('a b\n');
    const { spans, files } = profile.deep;
    const calls = spans.filter(({ kind }) => kind !== 'stream');
    expect(
      calls.map(
        ({ block, depth, name, kind, file, line }) =>
          `${block} ${' '.repeat(depth)}${name} ${kind} ${files[file].path.split('/').at(-1)}:${line}`,
      ),
    ).toEqual([
      '0 use built-in a.nu:1',
      '1 twice custom a.nu:5',
      ...Array(2).fill(['1  nap custom a.nu:2', '1   sleep built-in lib.nu:2']).flat(),
      '2 each built-in a.nu:7',
      ...Array(2).fill('2  sleep built-in a.nu:7'),
      '2 math sum built-in a.nu:7',
      '3 ^sleep external a.nu:10',
    ]);
    const total = (name: string) => commandTotals(spans).find((one) => one.name === name);
    expect(total('sleep').calls).toBe(4);
    for (const [name, ms] of Object.entries({ sleep: 100, twice: 60, each: 40, '^sleep': 40 }))
      expect(total(name).totalMs).toBeGreaterThanOrEqual(ms - 1);
    expect(timeByLine(spans).get(2)).toBeGreaterThanOrEqual(59);
    for (const { block, startMs, durationMs } of spans) {
      expect(startMs).toBeGreaterThanOrEqual(profile.blocks[block].startMs);
      expect(startMs + durationMs).toBeLessThanOrEqual(
        profile.blocks[block].startMs + profile.blocks[block].durationMs + 1e-6,
      );
    }
  });

  it("gives a last stream's work to its command, and leaves the profiler's own time out", async () => {
    const { profile } = await deep('[1 2] | each { sleep 20ms; 1 }');
    const { calls, totalMs } = commandTotals(profile.deep.spans).find(
      ({ name }) => name === 'sleep',
    );
    expect([profile.deep.spans[0].name, calls, totalMs >= 39]).toEqual(['each', 2, true]);
    expect(profile.blocks[0].startMs + profile.blocks[0].durationMs).toBeLessThan(
      profile.totalMs - 1,
    );
  });

  it('stops at its depth, and says so', async () => {
    const { profile } = await deep('def down [n] { if $n > 0 { down ($n - 1) } }\ndown 10', 3);
    expect([
      profile.deep.spans.filter(({ name }) => name === 'down').length,
      profile.deep.cutBy,
    ]).toEqual([3, 'depth']);
  });

  it('survives an error, which still names the place, and keeps the exit code', async () => {
    const { profile, stderr, exitCode } = await deep('sleep 1ms\n\n1 / 0\n\nprint never');
    expect([exitCode, profile.blocks.map(({ status }) => status)]).toEqual([
      1,
      ['ok', 'failed', 'skipped'],
    ]);
    expect(stderr).toMatch(/script\.nu:3:3/);
    expect(stderr).not.toContain('__tidepool');
    expect(profile.deep.spans[0].name).toBe('sleep');
    expect((await deep('^sh -c "exit 6"')).exitCode).toBe(6);
    expect(await deep('exit 3')).toMatchObject({
      exitCode: 3,
      notices: [expect.stringContaining('no deep profile')],
    });
  });
});

describe('a profile', () => {
  const TEXT = 'print a; print b\n# part two\nprint c\n\nprint d';

  it.each([
    ['statement', [1, 1, 2, 5]],
    [{ pattern: '^# part' }, [1, 2]],
    [{ pattern: '^print d' }, [1, 5]],
  ] as const)('divides by %j', async (blocks, startLines) => {
    const { profile, stdout } = await runToEnd(script(TEXT, { profile: true, blocks }));
    expect([stdout, profile.blocks.map(({ startLine }) => startLine)]).toEqual([
      'a\nb\nc\nd\n',
      startLines,
    ]);
  });

  it('echoes each block before its output', async () => {
    const { stdout } = await runToEnd(
      script('print a\nprint b\n\nprint c', { profile: true, echo: true }),
      { stderr: 'stdout' },
    );
    expect(stdout).toBe('+ print a\n+ print b\na\nb\n+ print c\nc\n');
  });

  it('has the phases before the script, and its use of memory and CPU', async () => {
    const { profile } = await runToEnd(
      script('let a = 1..400000 | each { $"($in) of many" }\nsleep 300ms', { profile: true }),
    );
    const [, , start, parse] = profile.phases;
    expect(profile.phases.map(({ name }) => name)).toEqual([
      'resolve',
      'download',
      'start',
      'parse',
    ]);
    expect(start.durationMs + parse.durationMs).toBeCloseTo(profile.blocks[0].startMs);
    expect(parse.durationMs).toBeGreaterThan(0);
    expect(Math.max(...profile.samples.map(({ memoryBytes }) => memoryBytes))).toBeGreaterThan(
      20e6,
    );
    expect(profile.samples.at(-1).cpuMs).toBeGreaterThan(0);
  });

  it('says where an error points, in UTF-16 columns', async () => {
    const { errorPlace } = await runToEnd(
      script('print a\n\nprint "😀é"; {a: 1} | get nope', { profile: true, capture: {} }),
    );
    expect(errorPlace).toMatchObject({ line: 3, message: expect.stringContaining('nope') });
    expect(['nope', '{a: 1}']).toContain(
      'print "😀é"; {a: 1} | get nope'.slice(errorPlace.column - 1, errorPlace.endColumn - 1),
    );
  });
});

describe('an excerpt', () => {
  const TEXT =
    'let a = 1\nlet b = $a + 1\nlet unused = (print no)\nprint first\n\nprint (double $b)\n\nprint last\ndef double [n] { $n * 2 }\ndef main [] { print main }';
  const run = async (excerpt) =>
    (await runToEnd({ target: { kind: 'script', text: TEXT, args: [], excerpt }, profile: true }))
      .stdout;

  it('runs a selection, with the definitions and variables that it needs', async () => {
    const start = TEXT.indexOf('double $b');
    expect(await run({ kind: 'selection', start, end: start + 'double $b'.length })).toBe('4\n');
  });

  it('runs up to a line', async () => {
    expect(await run({ kind: 'through', line: 6 })).toBe('no\nfirst\n4\n');
  });
});
