import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder, writeFiles } from '../../../testing/files';
import { provideShell } from '../../../testing/shells';
import type { ReportedTest } from '../projects/tests/junit';

function project(files: Record<string, string>): string {
  const root = tempFolder();
  writeFiles(root, files);
  return root;
}

async function run(root: string, ...flags: string[]) {
  const { stdout, stderr, exitCode } = await tidepool(['test', '--json', ...flags, root]);
  const report = JSON.parse(stdout) as { tests: ReportedTest[] };
  const verdicts = report.tests.map(({ name, status, failure }) =>
    failure ? `${name} @ ${failure.file}:${failure.line}` : `${name} ${status}`,
  );
  const named = (name: string) => report.tests.find((test) => test.name === name);
  return { ...report, verdicts, named, stderr, exitCode };
}

const ROUGH = `use ../kit
#[before-all]
def all [] { {depth: {|| 2 }} }
#[before-each]
def each-one [] { {twice: (2 * (do $in.depth))} }
#[after-each]
def tidy [] { print --stderr $"tidied ($in.twice)" }
#[test]
def exits [] { exit 0 }
#[test]
def pretends [] { print --no-newline "\\u{1e}{}\\npass <&>"; kit boom }
#[test]
def external [] { null; ^false }
#[test]
def "a | b" [] { }
#[test]
def needy [x] { }
#[test]
def context [] { if $in.twice != 4 { exit 1 } }
def main [] { exit 1 }
`;

it('keeps every result apart, on the oldest and the newest Nushell', async () => {
  await provideShell('0.91.0');
  const root = project({
    'kit/mod.nu': '\nexport def boom [] { error make {msg: kaboom} }',
    'tests/test_rough.nu': ROUGH,
    'tests/test_unclosed.nu': '#[test]\ndef lost [] { ( }',
    'tests/mod.nu': 'export module deep { export def leaves [] { exit 0 } }',
    'tests.nu': 'print high\nerror make {msg: low}',
  });
  const junit = join(tempFolder(), 'report.xml');
  const report = await run(
    root,
    '--all-versions',
    '--nu-version',
    '0.91.0 || 0.115.1',
    '--junit',
    junit,
  );
  const verdicts = [
    'tests.nu @ tests.nu:2',
    'deep leaves passed',
    'exits @ tests/test_rough.nu:9',
    'pretends @ kit/mod.nu:2',
    'external @ tests/test_rough.nu:13',
    'a | b @ tests/test_rough.nu:15',
    'needy @ tests/test_rough.nu:17',
    'context passed',
    expect.stringMatching(/^lost @ tests\/test_unclosed.nu:/),
  ];
  expect(report.verdicts).toEqual([...verdicts, ...verdicts]);
  expect(report).toMatchObject({ passed: 4, failed: 14, skipped: 0, exitCode: 1 });
  expect(report.named('pretends')).toMatchObject({
    stdout: '\x1e{}\npass <&>',
    stderr: 'tidied 4\n',
    failure: { message: 'kaboom' },
  });
  const xml = readFileSync(junit, 'utf8');
  expect(xml).toContain('tests="18" failures="14" errors="0" skipped="0"');
  expect(xml).toContain('<system-out>\ufffd{}\npass &#60;&#38;&#62;</system-out>');
});

it('runs attributes and examples, and blames a hook on its tests', async () => {
  const root = project({
    'kit/mod.nu': `@example "by its module" { kit twice 2 } --result 4
@example "wrong" { twice 2 } --result five
@example "broken" {
  1 / 0
} --result 4
export def twice [n: int] { $n * 2 }
@example "private" { own } --result 1
def own [] { 1 }`,
    'test_after.nu':
      '\ufeffuse std/testing *\r\n@test\r\nexport def first [] { }\r\n@after-all\r\ndef stop [] { 1 / 0 }',
    'test_before.nu':
      '@before-all\ndef start [] { 3 }\n@test\ndef second [] { }\n@ignore\ndef third [] { }',
  });
  const { verdicts, named } = await run(root);
  expect(verdicts).toEqual([
    'twice: by its module passed',
    'twice: wrong @ kit/mod.nu:2',
    'twice: broken @ kit/mod.nu:4',
    'own: private passed',
    'first @ test_after.nu:5',
    'second @ test_before.nu:2',
    'third skipped',
  ]);
  expect(named('twice: wrong')?.failure?.detail).toMatch(/^expected: "?five"?\n +actual: 4$/);
  expect(named('second')?.failure?.message).toContain('must return a record');
});

it('ends a test that hangs, and goes on', async () => {
  const root = project({ 'tests.nu': 'def test-hangs [] { sleep 1hr }\ndef test-next [] { }' });
  const { verdicts, named } = await run(root, '--timeout', '3s');
  expect(verdicts).toEqual(['test-hangs @ tests.nu:1', 'test-next passed']);
  expect(named('test-hangs')?.failure?.limit?.kind).toBe('time');
});

it('lets a test write only in a draft, and runs the failed ones again', async () => {
  const root = project({
    'tests/test_log.nu': '@test\ndef writes [] { "x" | save log.txt }\n@test\ndef fine [] { }',
  });
  const first = await tidepool(['test', 'tests'], { cwd: root });
  expect(first.stdout).toContain('tests/test_log.nu:2:');
  expect(first.stdout).toContain(`--allow-write ${root}`);
  expect(first.stdout).toContain('1 passed, 1 failed');
  expect(existsSync(join(root, 'log.txt'))).toBe(false);

  const again = await run(root, '--failed', '--draft', root, '--apply');
  expect(again).toMatchObject({ verdicts: ['writes passed'], exitCode: 0 });
  expect(readFileSync(join(root, 'log.txt'), 'utf8')).toBe('x');
  expect(await tidepool(['test', '--filter', 'typo', root])).toMatchObject({
    exitCode: 125,
    stdout: '',
  });
});
