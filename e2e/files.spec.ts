import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { isolatedEnvironment } from '../testing/environment';
import { writeFiles } from '../testing/files';
import { electronCommand, expect, test } from './support/fixtures';

test('opens a script, runs its unsaved text with its imports, and saves it', async ({
  app,
  folder,
}) => {
  writeFiles(folder, { 'my tide.nu': 'print old', 'lib.nu': 'export def depth [] { 12 }' });
  const path = join(folder, 'my tide.nu');
  await app.dialogs.choose(path);
  await app.clickMenuItem('file.open');
  await expect(app.code).toHaveText('print old');

  await app.setScript('use lib.nu; lib depth');
  await app.run();
  await expect(app.terminal).toHaveText('12');
  await expect(app.tab('my tide.nu, unsaved')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toBe('print old');

  await app.press('ControlOrMeta+s');
  await expect(app.tab('my tide.nu')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toBe('use lib.nu; lib depth');

  await app.clickMenuItem('edit.undo');
  await expect(app.code).toHaveText('print old');
});

test('shows what the command line names, from a second launch too', async ({
  launch,
  folder,
  home,
}) => {
  writeFiles(folder, {
    'lib/a.nu': '# first',
    'b.nu': '# second',
    'c.nu': new Uint8Array([1, 0, 0, 0, 2]),
  });
  const app = await launch({ args: [`--open=${folder}`] });
  await app.button('lib/a.nu').click();
  await expect(app.code).toHaveText('# first');
  await app.button('c.nu').click();
  await expect(app.alert).toContainText('c.nu');

  const { executablePath, args } = await electronCommand([`--open=${join(folder, 'b.nu')}`]);
  await promisify(execFile)(executablePath, args, {
    env: { ...process.env, ...isolatedEnvironment(home) },
  });
  await expect(app.code).toHaveText('# second');
  await expect(app.page.getByRole('tab')).toHaveCount(2);
});

test('closing a tab asks about its unsaved text', async ({ app }) => {
  await app.setScript('print precious');
  await app.dialogs.answer('Cancel');
  await app.press('ControlOrMeta+w');
  await expect.poll(() => app.dialogs.asked()).toEqual(['Save your changes to welcome.nu?']);
  await expect(app.code).toHaveText('print precious');

  await app.dialogs.answer("Don't Save");
  await app.press('ControlOrMeta+w');
  await expect(app.page.getByText('Nothing is open')).toBeVisible();
});

test('the window closes only once its unsaved text is saved', async ({ app, folder }) => {
  await app.setScript('print precious');
  writeFiles(folder, { 'plain-file': '' });
  await app.dialogs.answer('Save');
  await app.dialogs.choose(join(folder, 'plain-file', 'kept.nu'));
  await app.closeWindow();
  await expect(app.alert).toContainText('Could not save kept.nu');

  await app.dialogs.choose(join(folder, 'kept.nu'));
  await Promise.all([app.electron.waitForEvent('close'), app.closeWindow()]);
  expect(readFileSync(join(folder, 'kept.nu'), 'utf8')).toBe('print precious');
});
