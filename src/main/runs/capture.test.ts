import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { AWKWARD } from '../../../testing/awkward-scripts';
import { tempFolder } from '../../../testing/files';
import { plainNu } from '../../../testing/plain-nu';
import { command, runToEnd, script } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';
import type { RunRequest } from '../../shared/run-request';

const int = (literal: number) => ({ type: 'int', literal: String(literal) });
const ints = (...items: number[]) => ({ type: 'list', items: items.map(int) });

async function captured(request: RunRequest) {
  const result = await runToEnd({ capture: {}, ...request });
  return { ...result, values: result.events.filter((event) => event.type === 'value') };
}

describe.each(['0.91.0', '0.109.1', '0.115.1'])('capture on %s', (nuVersion) => {
  beforeAll(() => provideShell(nuVersion));

  it("reports each block's value with its types, and prints what a plain run would", async () => {
    const text =
      'let n = 1 + 1\n\nprint hi\n\n^echo out\n\n{size: 1kb, wait: 2sec, raw: 0x[ff]}\n\nnull\n\ndef main [] {\n  [1 2] | each { $in * $n }\n}';
    const { values, stdout, profile } = await captured(script(text, { nuVersion }));
    expect(values.map(({ source, value }) => [source.index, value])).toEqual([
      [0, int(2)],
      [
        3,
        {
          type: 'record',
          fields: [
            ['size', { type: 'filesize', literal: '1000b' }],
            ['wait', { type: 'duration', literal: '2000000000ns' }],
            ['raw', { type: 'binary', literal: '0x[FF]' }],
          ],
        },
      ],
      [4, { type: 'nothing', literal: 'null' }],
      [5, ints(2, 4)],
    ]);
    expect(stdout).toBe((await runToEnd(script(text, { nuVersion }))).stdout);
    expect(profile.slowedBy).toBe('capture');
  });

  it('cuts an endless stream and says so, but lets one that is not printed run to its end', async () => {
    const { values, stderr, stdout } = await captured(
      script('1..10005 | each { if $in == 10005 { print reached }; 1 }\n\n1.. | each { $in }', {
        nuVersion,
      }),
    );
    expect(values.map(({ isCut, value }) => [isCut, value.items.length])).toEqual([
      [true, 10_000],
      [true, 10_000],
    ]);
    expect([stdout.split('\n')[0], stderr]).toEqual([
      'reached',
      expect.stringContaining('cut at 10000 rows'),
    ]);
  });

  it('names the type of a value that NUON cannot hold, and carries on', async () => {
    const { values, stdout } = await captured(script('let f = {|| 7 }\n\ndo $f', { nuVersion }));
    expect([values[0].typeName, values[0].value, stdout.trim()]).toEqual([
      'closure',
      undefined,
      '7',
    ]);
  });

  it('steps through a pipeline', async () => {
    const text = 'def main [] {\n  let a = [3 1 2]\n  | sort\n  | first 2\n  $a | length\n}';
    const { values, stdout } = await captured(
      script(text, { nuVersion, capture: { stepLine: 3 } }),
    );
    expect(
      values
        .filter(({ source }) => source.kind === 'step')
        .map(({ source, value }) => [source.code, source.line, value]),
    ).toEqual([
      ['let a = [3 1 2]', 2, ints(3, 1, 2)],
      ['sort', 3, ints(1, 2, 3)],
      ['first 2', 4, ints(1, 2)],
    ]);
    expect(stdout.trim()).toBe('2');
  });

  it("reports a command's result", async () => {
    const { values } = await captured(
      command(tempFolder({ 'mod.nu': 'export def pair [n: int] { [$n 0] }' }), ['pair', '7'], {
        nuVersion,
      }),
    );
    expect(values).toMatchObject([
      { source: { kind: 'command' }, typeName: 'list<int>', value: ints(7, 0) },
    ]);
  });
});

it.each(Object.entries(AWKWARD))(
  'a capturing run behaves like plain nu: %s',
  async (_, { text, args = [], input }) => {
    const path = join(tempFolder({ 'a.nu': text }), 'a.nu');
    const plain = plainNu(
      await provideShell('0.115.1'),
      [...(input ? ['--stdin'] : []), path, ...args],
      input,
    );
    const { stdout, stderr, exitCode } = await runToEnd(
      { target: { kind: 'script', path, args }, capture: {} },
      { input },
    );
    expect({ stdout, stderr, exitCode }).toEqual(plain);
  },
);
