import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../../../../testing/files';
import { discoverTests } from './discover';
import { type Step, StepReader } from './steps';

function found(files: Record<string, string>) {
  const root = tempFolder();
  writeFiles(root, files);
  const { suites, warnings } = discoverTests(root);
  const tests = suites.flatMap((suite) => suite.tests);
  return {
    tests: tests.map(
      ({ id, line, style, isIgnored }) => `${id}:${line} ${isIgnored ? 'ignored' : style}`,
    ),
    hooks: suites.flatMap(({ hooks }) => hooks.map(({ kind, name }) => `${kind} ${name}`)),
    warnings,
  };
}

it('finds marked tests, hooks and examples, and nothing in strings or fixtures', () => {
  const { tests, hooks, warnings } = found({
    'a_test.nu': [
      '@before-each\ndef --env prepare [] { }',
      '@test\n# Why.\nexport def "two words" [] { "\n@test\ndef quoted [] { }" }',
      '@test\n@ignore\ndef later[] { }',
      '# An older [test] tag\ndef tagged [] { }',
      '#[test]\n\ndef apart [] { }',
    ].join('\n'),
    'kit.nu': '@example "" { f }\n@example "" { f } --result=1\n# See [test]\ndef f [] { 1 }',
    'fixtures/test_data.nu': '@test\ndef data [] { }',
    'test_unclosed.nu': '#[test]\ndef "a b" [] { (\n#[test]\ndef c [] { }',
    'binary.nu': '\0\0\x01\0\0\0\x02',
  });
  expect(tests).toEqual([
    'a_test.nu::two words:5 attribute',
    'a_test.nu::later:10 ignored',
    'a_test.nu::tagged:12 comment',
    'kit.nu::f: example 2:2 example',
    'test_unclosed.nu::a b:2 comment',
    'test_unclosed.nu::c:4 comment',
  ]);
  expect(hooks).toEqual(['before-each prepare']);
  expect(warnings).toEqual([expect.stringContaining('binary.nu')]);
});

it('follows the exports of tests/mod.nu', () => {
  const { tests } = found({
    'tests/mod.nu':
      'export module git.nu\nexport use more.nu [one]\nexport module in { export def a [] { } }\ndef own [] { }',
    'tests/git.nu': 'export def main [] { }\nexport def clone [] { }\nexport use mod.nu *',
    'tests/more.nu': 'export def one [] { }\nexport def two [] { }',
  });
  expect(tests).toEqual([
    'tests/git.nu::git:1 nupm',
    'tests/git.nu::git clone:2 nupm',
    'tests/mod.nu::in a:3 nupm',
    'tests/more.nu::one:1 nupm',
  ]);
});

it('splits a tests.nu only where that loses nothing', () => {
  const commands = 'def "test a" [] { }\n# ignore\ndef "test b" [] { }\n';
  const testsOf = (rest: string) => found({ 'tests.nu': commands + rest }).tests;
  const split = ['tests.nu::test a:1 standalone', 'tests.nu::test b:3 ignored'];
  expect(testsOf('def main [] { scope commands }')).toEqual(split);
  expect(testsOf('def main [] { test a; print done }')).toEqual(split);
  for (const rest of ['def main [] { test a; assert false }', 'assert false'])
    expect(testsOf(rest)).toEqual(['tests.nu::tests.nu:1 standalone']);
});

it('reads the same steps however the streams are cut', () => {
  const stdout = Buffer.from('é\x1eother{}\n\x1ekey{"ms":2}\nleft over');
  for (let size = 1; size <= stdout.length; size++) {
    const steps: Step[] = [];
    const reader = new StepReader('key', (step) => steps.push(step));
    for (let at = 0; at < stdout.length; at += size)
      reader.push('stdout', stdout.subarray(at, at + size));
    expect(steps).toEqual([]);
    reader.push('stderr', Buffer.from('oh\x1ekey\n'));
    expect(steps).toEqual([{ report: { ms: 2 }, stdout: 'é\x1eother{}\n', stderr: 'oh' }]);
    expect(reader.rest()).toEqual({ stdout: 'left over', stderr: '' });
  }
});
