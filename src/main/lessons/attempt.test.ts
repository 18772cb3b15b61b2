import { beforeAll, expect, test } from 'vitest';
import { provideShell } from '../../../testing/shells';
import { attempt, type Bench } from './attempt';

let bench: Bench;

beforeAll(async () => {
  const samples = new Map([
    ['n.csv', Buffer.from('n\n1\n2\n')],
    ['kit.nu', Buffer.from('\ufeffexport def main [] { "kit" }')],
  ]);
  bench = { shell: await provideShell('0.115.1'), modules: [], noSandbox: false, samples };
});

const int = (literal: string) => ({ value: { type: 'int', literal } });

test.concurrent.each([
  [
    'use kit.nu; def main [x] {}; def expect [] {}; mut t = 1; $t += 1; rm n.csv; kit | save o\nprint hi; return 3 # three',
    '$in | expect 3; $t | expect 2; ls -a | get name | expect [kit.nu o]; open o | expect kit',
    { status: 'right', output: 'hi', answer: int('3') },
  ],
  [
    'def double [n] { $n + (open n.csv | length) }',
    "double 4 | expect 8 'double 4'",
    { status: 'wrong', mismatch: { label: 'double 4', expected: int('8'), actual: int('6') } },
  ],
  ['3', "assert ($in > 3) 'uniq finds more'", { status: 'wrong', message: 'uniq finds more.' }],
  ['3', '$total | expect 3', { status: 'wrong', message: expect.stringContaining('`$total`') }],
  [
    'let a = [1]\n$a | get 4',
    'expect 1',
    { status: 'failed', detail: expect.stringMatching(/^(?!.*tidepool).*\[answer:2:/s) },
  ],
  ['exit 0', 'expect 1', { status: 'failed', message: expect.stringContaining('exit code 0') }],
])('judges %j', async (answer, check, verdict) => {
  expect(await attempt(answer, check, bench)).toMatchObject(verdict);
});

test.concurrent('stops an answer that loops', async () => {
  expect(
    await attempt('loop { sleep 1sec }', 'expect null', { ...bench, timeoutMs: 300 }),
  ).toMatchObject({
    status: 'failed',
    message: expect.stringContaining('time limit'),
  });
});
