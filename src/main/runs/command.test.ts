import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { VERSIONS } from '../../../testing/plain-nu';
import { command, runToEnd } from '../../../testing/runs';
import { provideShell } from '../../../testing/shells';

const MODULE = `
def show [] { to nuon | str replace --all --regex '\\s' '' }
export def main [word?: string, --loud] { ["main" $word $loud] | show }
export def numbers [i: int, f: float, n: number] { [$i $f $n] | show }
export def units [d: duration, s: filesize, when: datetime] { [($d | into int) ($s | into int) ($when | format date "%F")] | show }
export def shapes [l: list<string>, r: record<a: int>, t: table] { [$l $r $t] | show }
export def flags [--switch(-s), --other(-o), --count(-c): int = 5] { [$switch $other $count] | show }
export def untyped [...values] { $values | each { describe } | str join "," }
export def texts [...texts: string] { $texts | each { encode base64 } | str join "," }
export def pick [path: cell-path] { {a: [{b: found}]} | get $path }
export def apply [action: closure] { do $action }
export def remote [name: string] { "short" }
export def "remote add url" [name: string] { $"long ($name)" }
export def negatives [d: duration, ...rest] { [($d | into int) ...$rest] | show }
export alias tally = remote
export def count [] { lines | length }
export def fail [] { exit 9 }
export def columns [] { "a builtin's name" }
export module sub { export def go [] { "went" } }
`;

it('calls a command that is named like the keyword `run` through its module', async () => {
  const source = tempFolder({ 'kit/mod.nu': 'export def "run all" [] { "all of it" }' });
  expect((await runToEnd(command(source, ['run', 'all']))).stdout.trim()).toBe('all of it');
});

describe.each(VERSIONS)("a module's command on %s", (nuVersion) => {
  let source: string;
  const run = (words: string[], input?: string) =>
    runToEnd(command(source, words, { nuVersion }), { input });

  beforeAll(async () => {
    await provideShell(nuVersion);
    source = tempFolder({ 'kit/mod.nu': MODULE });
  });

  it.each([
    [['numbers', '-3', '2.5', '7'], '[-3,2.5,7]'],
    [
      ['units', '2sec', '1kb', '2026-01-31'],
      expect.stringMatching(/^\[2000000000,1000,"?2026-01-31"?\]$/),
    ],
    [['shapes', '[a 1]', '{a: 1}', '[[x]; [2]]'], '[[a,"1"],{a:1},[[x];[2]]]'],
    [['flags', '-so', '--count=2'], '[true,true,2]'],
    [['flags', '--switch=false', '-c', '-1'], '[false,false,-1]'],
    [
      ['untyped', '1', '007', 'true', '1sec', 'a b', '[1]', '(1)', '$env'],
      'int,string,bool,duration,string,list<int>,string,string',
    ],
    [['negatives', '-1ms', '-5'], '[-1000000,-5]'],
    [['tally', 'x'], 'short'],
    [['pick', 'a.0.b'], 'found'],
    [['remote', 'add', 'url', 'x'], 'long x'],
    [['remote add url', 'x'], 'long x'],
    [['remote', 'add'], 'short'],
    [['sub', 'go'], 'went'],
    [['kit', 'sub', 'go'], 'went'],
    [['columns'], "a builtin's name"],
    [[], '[main,null,false]'],
    [['main', 'hi', '--loud'], '[main,hi,true]'],
    [['kit', '--', '--loud'], expect.stringMatching(/^\[main,"?--loud"?,false\]$/)],
  ])('takes %j', async (words, expected) => {
    const { stdout, stderr } = await run(words);
    expect({ stdout: stdout.trim(), stderr }).toEqual({ stdout: expected, stderr: '' });
  });

  it('never reads an argument as code', async () => {
    const pieces = [
      '"',
      "'",
      '`',
      '\\',
      '\n',
      ';',
      '|',
      '(exit 5)',
      '$env',
      '$"',
      '#',
      '{',
      ']',
      ' ',
      '\x1b',
      'é😀',
      '--help',
      'o>',
      '...',
      '~',
      '*',
    ];
    const texts = fc.sample(
      fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join('')),
      { seed: 4, numRuns: 200 },
    );
    const { stdout } = await run(['texts', '--', ...texts]);
    expect(
      stdout
        .trim()
        .split(',')
        .map((encoded) => Buffer.from(encoded, 'base64').toString()),
    ).toEqual(texts);
  });

  it("gets the pipeline's input, and gives its exit code", async () => {
    expect((await run(['count'], 'a\nb\n')).stdout.trim()).toBe('2');
    expect((await run(['fail'])).exitCode).toBe(9);
  });
});

describe('a bad call', () => {
  const failure = async (words: string[], module = MODULE) => {
    const { error } = await runToEnd(
      command(tempFolder({ 'kit/mod.nu': module }), words, { nuVersion: '0.115.1' }),
    );
    return `${error.code}: ${error.message} ${error.hint} ${error.detail}`;
  };

  it.each([
    [['numbrs'], /bad-command: kit has no command `numbrs`.*Did you mean `numbers`/],
    [['sub'], /bad-command.*`sub go`/],
    [
      ['numbers', '1; exit', '1', '1'],
      /bad-argument.*"1; exit" for i.*whole number.*Usage: numbers <i: int>/,
    ],
    [['numbers', '1'], /bad-argument.*needs f/],
    [['fail', 'extra'], /bad-argument.*no further argument/],
    [['flags', '--nope'], /bad-argument.*no flag --nope/],
    [['flags', '--count'], /bad-argument.*value after --count/],
    [['shapes', '[(exit 5)]', '{a: 1}', '[]'], /bad-argument.*list<string>/],
    [['shapes', '[]', '{b: 1}', '[]'], /bad-argument.*record<a: int>/],
    [['apply', '{ exit 5 }'], /bad-argument.*never read as code/],
  ])('%j is refused with its cause', async (words, expected) => {
    expect(await failure(words)).toMatch(expected);
  });

  it("shows Nushell's error for a module that does not load", async () => {
    expect(await failure(['f'], 'export def f [] { ls --nope }')).toMatch(
      /module-load.*0\.115\.1.*mod\.nu:1/s,
    );
  });
});

it('shows the help of a command that needs pipeline input', async () => {
  const folder = tempFolder({
    'mod.nu': '# Shouts.\nexport def shout []: string -> string { $in }',
  });
  const run = await runToEnd(command(folder, ['shout', '--help']));
  expect([run.exitCode, run.stdout]).toEqual([0, expect.stringContaining('Shouts.')]);
});
