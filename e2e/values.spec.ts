import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from './support/accessibility';
import type { App } from './support/app';
import { expect, test } from './support/fixtures';

const PORTS = `[[port size depth]; [Brest 2mb {low: 4}] [Dover 900kb {low: 7}] ["007" 10mb {low: 1}]]

1.. | each { {n: $in, big: (9007199254740992 + $in)} }`;

const cells = (app: App, column: number) =>
  app.page.getByRole('grid').locator(`[role=gridcell][aria-colindex="${column + 1}"]`);

test('a captured value is sorted, filtered, opened, charted and exported', async ({
  app,
  folder,
}) => {
  const { page } = app;
  await app.setScript(PORTS);
  await app.command('Run and Capture Values');
  await expect(app.status).toContainText('exit 0');
  await expect(app.region('Values')).toContainText('Cut at the limit of 10,000 rows');
  await page.getByRole('grid').press('ControlOrMeta+End');
  await expect(cells(app, 2).last()).toHaveText('9007199254750992');
  expect(await cells(app, 2).count()).toBeLessThan(60);

  await page.locator('.value-summary', { hasText: /3\srows/ }).click();
  await page.getByRole('columnheader', { name: 'size' }).click();
  await expect(cells(app, 2)).toHaveText(['900 kB', '2.0 MB', '10.0 MB']);

  for (const key of ['ArrowRight', 'ArrowRight', 'Enter', 'p']) await app.press(key);
  await expect.poll(() => app.clipboard()).toBe('$.1.depth.low');
  await app.press('Backspace');
  await app.press('/');
  await app.enter('mb');
  await expect(cells(app, 1)).toHaveText(['Brest', '007']);

  const path = join(folder, 'ports.csv');
  await app.dialogs.choose(path);
  await app.button('Export the value').click();
  await expectAccessible(app.page, '.values, .action-menu');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  await expect(() =>
    expect(readFileSync(path, 'utf8')).toBe(
      '\ufeffport,size,depth\r\nBrest,2000000,{low: 4}\r\n"=""007""",10000000,{low: 1}\r\n',
    ),
  ).toPass();

  await app.section('Bars').click();
  await page.getByRole('img', { name: 'Bar chart of size' }).press('Home');
  await expect(page.getByRole('status', { name: 'Point' })).toHaveText(/Brest.*size 2\.0 MB/);
  await expectAccessible(app.page, '.values');

  // An edited block loses its summary.
  await app.code.click();
  await app.press('ControlOrMeta+End');
  await page.keyboard.type(' | length');
  await expect(app.code).not.toContainText('cut');
  await expect(app.code).toContainText(/3\srows/);
});

test('a pipeline is stepped through', async ({ app }) => {
  await app.setScript('[3 1 2] | sort | first 2 | math sum');
  await app.command('Step Through Pipeline');
  await expect(app.status).toContainText('exit 0');
  await expect(cells(app, 1)).toHaveText(['3', '1', '2']);
  await app.button('Next step').click();
  await expect(cells(app, 1)).toHaveText(['1', '2', '3']);
  await app.page.getByRole('listbox', { name: 'Steps of the pipeline' }).press('End');
  await expect(app.page.locator('.value-scalar')).toHaveText('3');
});
