import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';
import type { AccessHints } from '../../shared/call-graph';

const KIT = {
  'kit/mod.nu': `use std/log
use units.nu
use text.nu [shout "pad left"]
export use net.nu *
export module sub.nu
const GREETING = "héllo 🌊"
def helper [] { "kit" }
# shout is only named here
export def main [] { "shout (helper)"; 'units get' }
export def report [
  feet: int@"some feet" = $units.USUAL # How deep, in feet
  --label (-l): string = deep
  --loud
  ...notes: string
] {
  let text = $"($GREETING) (units get $feet) (helper) ($label)"
  [$text ...$notes] | each {|it| if $loud { shout $it } else { pad   left $it } } | get 0
}
def "some feet" [] { [1 2] }
export def total []: list<int> -> int {
  let numbers = $in
  if ($numbers | is-empty) { return 0 }
  $numbers.0 + ($numbers | skip 1 | total)
}`,
  'kit/units.nu': `export const USUAL = 2
export-env { $env.UNIT = "m" }
def helper [] { 3 }
export def get [feet: int] { $"($feet * (helper))($env.UNIT)" }`,
  'kit/text.nu': `def upper [text: string] { $text + "!" }
export alias shout = upper
export def "pad left" [text: string] { $" ($text)" }`,
  'kit/net.nu': `alias pull = git pull
alias old-touch = touch
def touch [] { old-touch a }
def fetch [] { http get localhost | save page.html }
export def sync [] { fetch; pull }
export def quiet [program] { ^$program e> /dev/null; "curl ^x" }
export def note [] { log info hi; "x" o> notes.txt }`,
  'kit/sub.nu': `export def main [] { 1 }
export def deep [] { def inner [] { helper }; inner }`,
  'run.nu': `\ufeffuse kit\r\nmodule local { export def hi [] { kit sub deep } }\r\nuse local\r\ndef main [] { kit; kit sync; kit sub; local hi }`,
  'broken.nu': 'def early [] { late }\ndef late [] { 1 }\ndef open-ended [] { (',
  'tests/mod.nu': 'use ../kit *\nexport def reports [] { report }',
  '.git/HEAD': '',
};

interface Listed {
  id: string;
  name: string;
  callIds: string[];
  uses: AccessHints;
  reaches: AccessHints;
}

let cwd: string;
const graph = (...args: string[]) => tidepool(['graph', ...args], { cwd });

beforeAll(async () => {
  cwd = tempFolder(KIT);
  await provideShell('0.101.0');
  await provideShell('0.115.1');
});

describe.concurrent('tidepool graph', () => {
  it.each(['0.101.0', '0.115.1'])('finds the calls that Nushell %s parses', async (version) => {
    const { stdout, stderr } = await graph('--json', '--nu-version', version, '.');
    const { commands } = JSON.parse(stdout) as { commands: Listed[] };
    const calling = commands.filter(({ callIds }) => callIds.length > 0);
    expect(Object.fromEntries(calling.map(({ id, callIds }) => [id, callIds.sort()]))).toEqual({
      'broken.nu#early': ['broken.nu#late'],
      'kit/mod.nu#report': [
        'kit/mod.nu#helper',
        'kit/text.nu#pad left',
        'kit/text.nu#upper',
        'kit/units.nu#get',
      ],
      'kit/mod.nu#total': ['kit/mod.nu#total'],
      'kit/net.nu#sync': ['kit/net.nu#fetch'],
      'kit/sub.nu#deep': ['kit/sub.nu#inner'],
      'kit/sub.nu#inner': ['kit/mod.nu#helper'],
      'kit/units.nu#get': ['kit/units.nu#helper'],
      'run.nu#hi': ['kit/sub.nu#deep'],
      'run.nu#main': ['kit/mod.nu#kit', 'kit/net.nu#sync', 'kit/sub.nu#sub', 'run.nu#hi'],
      'tests/mod.nu#reports': ['kit/mod.nu#report'],
    });
    const named = (name: string) => commands.find((command) => command.name === name);
    const none = { programs: [], network: [], writes: [] };
    expect(named('get')).toMatchObject({
      file: 'kit/units.nu',
      line: 4,
      calls: ['helper'],
      tested: true,
    });
    expect(named('main')).toMatchObject({
      uses: none,
      reaches: { programs: ['git'], network: ['git pull', 'http get'], writes: ['save'] },
    });
    expect(named('quiet')?.uses).toEqual({ ...none, programs: ['(computed)'] });
    expect(named('note')?.uses).toEqual({ ...none, writes: ['o>'] });
    expect(stderr).toMatch(/broken.nu:3: calls may be missing/);
  });

  it('counts tests outside the given files, and examples that have a result', async () => {
    const folder = tempFolder({
      'lib.nu': `@example "a" { shown } --result 1
@example "b" { unchecked }
export def shown [] { 1 }
export def unchecked [] { 1 }
export def hooked [] { 1 }
export def skipped [] { 1 }
export def scripted [] { 1 }`,
      'test_lib.nu': `use lib.nu *
@before-each
def prepare [] { hooked }
@test
def passes [] { }
@ignore
def later [] { skipped }`,
      'tests.nu': 'use lib.nu\nprint (lib scripted)',
    });
    const untested = (path: string) =>
      tidepool(['graph', '--nu-version', '0.115.1', '--untested', path], { cwd: folder });
    const { stdout } = await untested('lib.nu');
    expect((await untested('test_lib.nu')).stderr).not.toContain('may be missing');
    expect(stdout).toBe('unchecked  lib.nu:4\nskipped  lib.nu:6\n\n5 commands, 2 untested\n');
  });

  it.each([
    ['report', ['--set', 'loud=true'], 'héllo 🌊 6m kit deep!\n'],
    ['total', ['--set', 'in=[1 2 3]'], '6\n'],
  ])('extracts %s as a script that runs alone', async (name, values, expected) => {
    const { stdout } = await graph('--nu-version', '0.115.1', '--extract', name, ...values, 'kit');
    const script = join(tempFolder({ 'alone.nu': stdout }), 'alone.nu');
    expect(await tidepool(['run', script])).toMatchObject({ stdout: expected, stderr: '' });
  });

  it('names the choices for a name that two commands have', async () => {
    const { stderr } = await graph('--nu-version', '0.115.1', '--extract', 'helper', 'kit');
    expect(stderr).toContain('Name one of: kit/mod.nu#helper, kit/units.nu#helper.');
    expect((await graph('gone')).stderr).toContain('There is no file or folder at gone.');
  });
});
