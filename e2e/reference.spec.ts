import { provideShell } from '../testing/shells';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('F1 opens a command, whose example runs, and versions are compared', async ({ app, home }) => {
  await provideShell('0.101.0', home);
  await app.setScript('[4 5] | math sum');
  await app.press('F1');
  await app.region('math sum').getByRole('button', { name: 'Run this example' }).first().click();
  await expect(app.status).toContainText('exit 0');
  await expect(app.terminal).toContainText('6');

  await app.region('math sum').focus();
  await app.press('ControlOrMeta+f');
  await expect(app.field('Search commands')).toBeFocused();
  await app.field('Search commands').fill('uniq');
  await expect(app.region('uniq')).toContainText('--count');
  await expectAccessible(app.page, '.reference');
  await app.page.getByRole('combobox').selectOption('0.101.0');
  await expect(app.region('Commands removed')).toContainText('range');
  await expect(app.region('Flags')).toContainText('added --optional');
  await expectAccessible(app.page, '[aria-label=Changes]');
  await app.region('Commands added').getByRole('button', { name: 'slice' }).click();
  await expect(app.region('slice')).toBeVisible();

  await test.step('from an exercise, which is as it was on the way back', async () => {
    await app.clickMenuItem('lessons.continue');
    const answer = app.page.locator('.exercise').last().getByRole('textbox');
    await answer.fill('[3 1 2] | sort');
    await app.press('Shift+Enter');
    await app.press('F1');
    await expect(app.region('sort')).toBeVisible();
    await expect(app.field('Search commands')).toBeFocused();
    await app.press('Control+Tab');
    await expect(answer).toBeFocused();
    await expect(answer).toBeInViewport();
    await expect(app.region('Result')).toContainText('3 items');
  });
});
