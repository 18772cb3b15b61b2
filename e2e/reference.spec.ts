import { provideShell } from '../testing/shells';
import { expect, test } from './support/fixtures';

test('F1 opens a command, whose example runs, and versions are compared', async ({ app, home }) => {
  await provideShell('0.101.0', home);
  await app.setScript('[4 5] | math sum');
  await app.press('F1');
  await app.region('math sum').getByRole('button', { name: 'Run this example' }).first().click();
  await expect(app.status).toContainText('exit 0');
  await expect(app.terminal).toContainText('6');

  await app.field('Search commands').fill('uniq');
  await expect(app.region('uniq')).toContainText('--count');
  await app.page.getByRole('combobox').selectOption('0.101.0');
  await expect(app.region('Commands removed')).toContainText('range');
  await expect(app.region('Flags')).toContainText('added --optional');
  await app.region('Commands added').getByRole('button', { name: 'slice' }).click();
  await expect(app.region('slice')).toBeVisible();
});
