import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { tidepool } from '../../../testing/cli';
import { tempFolder } from '../../../testing/files';
import { exerciseText, lessonText } from '../../../testing/lessons';
import { provideShell } from '../../../testing/shells';

beforeAll(() => Promise.all(['0.101.0', '0.115.1'].map((version) => provideShell(version))));

test('a new lesson passes on a range of versions, and is never overwritten', async () => {
  const cwd = tempFolder();
  await tidepool(['lesson', 'new', 'course/01-deep-pools'], { cwd });
  const [again, checked] = await Promise.all([
    tidepool(['lesson', 'new', '--title', 'Other', 'course/01-deep-pools.md'], { cwd }),
    tidepool('lesson check --offline --all-versions --nu-version >=0.101 course'.split(' '), {
      cwd,
    }),
  ]);
  expect(again).toMatchObject({ exitCode: 125, stderr: expect.stringContaining('exists already') });
  expect(readFileSync(join(cwd, 'course/01-deep-pools.md'), 'utf8')).toContain('# Deep pools');
  expect(checked.stdout).toMatch(
    /^ok .*0\.101\.0\)\nok .*0\.115\.1\)\n\n1 lesson, 1 exercise, 0 failed/,
  );
  expect(checked.exitCode).toBe(0);
});

test('check names each fence, solution and starting code that is not as it should be', async () => {
  const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
  const folder = tempFolder({
    'modules/tides/mod.nu': 'export def high [] { 7 }',
    'data/depth.txt': '7',
    '2-first.md': lessonText(
      'modules: { tides: { path: modules/tides } }\nfiles: { .: { from: data } }',
      fence('nu', 'use tides; let depth = open depth.txt | into int'),
      fence('nu try', '1 / ($depth - (tides high))'),
      exerciseText('one', { start: 'use tides; tides high', solution: '8', check: 'expect 7' }),
      fence('nu try', '$depth'),
      fence('nu no-run', 'nonsense {'),
      fence('nu', 'error make {msg: "stranded"}'),
    ),
    '10-second.md': lessonText('files: { a: { from: ../outside } }', exerciseText('one')),
    'README.md': '# Not a lesson',
  });
  const { stdout, exitCode } = await tidepool(['lesson', 'check', '--offline', '--json', folder]);
  const problem = (line: number, text: string) => ({
    line,
    message: expect.stringContaining(text),
  });
  expect(JSON.parse(stdout)).toMatchObject({
    lessons: 2,
    exercises: 2,
    failed: 6,
    results: [
      {
        problems: [
          { ...problem(18, 'solution of one'), detail: 'expected: 7\nactual:   8' },
          problem(18, 'starting code of one passes'),
          problem(42, 'does not fail'),
          problem(50, 'stranded'),
        ],
      },
      { problems: [problem(1, 'leads out'), problem(9, '2-first.md has the ID one')] },
    ],
  });
  expect(exitCode).toBe(1);
});
