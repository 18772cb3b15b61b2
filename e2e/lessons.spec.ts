import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from '../testing/files';
import { Repository } from '../testing/git-server';
import { exerciseText, lessonText } from '../testing/lessons';
import { provideShell } from '../testing/shells';
import { expectAccessible } from './support/accessibility';
import type { App } from './support/app';
import { expect, test } from './support/fixtures';

const FILES = 'files: { pools.csv: "name,depth\\nKelp,40\\nCrab,12\\n" }';
const DEEPEST = exerciseText('deepest', {
  start: 'open pools.csv | last 1',
  solution: 'open pools.csv | sort-by depth | last 1',
  check: '$in | expect [{name: Kelp, depth: 40}]',
});
const ANSWER = 'open pools.csv | where depth > 30';

const exerciseIn = (app: App) => app.region('Exercise: Exercise deepest');

test('takes an exercise from a wrong answer through a hint to a right one, and keeps it', async ({
  launch,
  folder,
  home,
}) => {
  writeFiles(folder, {
    'README.md': '# Shore course',
    '1.md': lessonText(FILES, '```nu\nopen pools.csv\n```\n', DEEPEST),
    '2.md': lessonText('', '# The second lesson'),
  });
  await provideShell('0.115.1', home);
  let app = await launch();
  await app.dialogs.choose(folder);
  await app.clickMenuItem('lessons.openFolder');
  await expect(app.region('Shore course')).toContainText('0 of 1 solved');

  await exerciseIn(app).getByRole('button', { name: 'Run' }).click();
  await expect(app.region('Result')).toContainText('Crab');
  await expect(app.field('Verdict')).toContainText('was not checked');
  await exerciseIn(app).getByRole('button', { name: 'Check' }).click();
  await expect(app.region('Expected').locator('mark')).toHaveText(['Kelp', '40']);
  await expect(app.region('Actual').locator('mark')).toHaveText(['Crab', '12']);
  await expect(app.page.getByText('Look closer.')).toBeHidden();
  await app.clickMenuItem('exercise.hint');
  await expect(app.page.getByText('Look closer.')).toBeVisible();
  await expectAccessible(app.page, '.document, .side-bar');

  await exerciseIn(app).getByRole('textbox').click();
  await expect(exerciseIn(app).getByRole('textbox')).toBeFocused();
  await app.press('ControlOrMeta+a');
  await app.page.keyboard.insertText(ANSWER);
  await app.press('ControlOrMeta+Enter');
  await expect(app.field('Verdict')).toContainText('That’s right.');
  await app.dispose();

  writeFiles(folder, { '1.md': lessonText(FILES, exerciseText('new'), DEEPEST) });
  app = await launch();
  await expect(app.region('Shore course')).toContainText('1 of 2 solved');
  await expect(app.region('Exercise: Exercise new')).not.toContainText('Solved');
  for (const kept of ['Solved', ANSWER, 'Look closer.'])
    await expect(exerciseIn(app)).toContainText(kept);

  const exported = join(folder, 'progress.json');
  await app.dialogs.choose(exported);
  await app.button('Actions for Shore course').click();
  await expectAccessible(app.page, '[role=menu]');
  await app.page.getByRole('menuitem', { name: 'Export the Course’s Progress…' }).click();
  await expect(() => expect(readFileSync(exported, 'utf8')).toContain(ANSWER)).toPass();

  expect(readFileSync(exported, 'utf8')).toContain('"attempts": 2');

  await app.dialogs.answer('Reset');
  await app.button('Reset this lesson…').click();
  await expect(exerciseIn(app)).toContainText('open pools.csv | last 1');
  await expect(app.region('Shore course')).toContainText('0 of 2 solved');
  await app.button('Next: Tides').click();
  await expect(app.page.getByRole('heading', { name: 'The second lesson' })).toBeVisible();

  await app.dialogs.choose(join(folder, '3.md'));
  await app.clickMenuItem('lessons.new');
  await expect(app.page.getByRole('region', { name: /^Exercise: / })).toBeVisible();
  await app.button('Check This Lesson').click();
  await expect(app.region('Page')).toContainText('every solution passes');
  await expectAccessible(app.page, '.lesson-problems');

  await test.step('a newer version of a course takes the place of its open lesson', async () => {
    const repository = new Repository(
      join(folder, 'reef'),
      pathToFileURL(join(folder, 'reef')).href,
    );
    repository.commit({ 'reef.md': lessonText('', '# At first') });
    await app.clickMenuItem('lessons.openSource');
    await expect(app.field('Open a course')).toBeFocused();
    await app.field('Open a course').fill(repository.url);
    await app.press('Enter');
    await expect(app.region('Page')).toContainText('At first');
    repository.commit({ 'reef.md': lessonText('', '# Reworded') });
    await app.command('Look for a Newer Version of the Course');
    await expect(app.region('Learn')).toContainText('Updated.');
    await expect(app.region('Page')).toContainText('Reworded');
    await expect(app.tab('reef.md')).toHaveCount(1);
  });
});
