import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { isolatedEnvironment } from '../testing/environment';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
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

test('a file changed on disk is reloaded if clean, and never overwritten unasked', async ({
  launch,
  folder,
}) => {
  writeFiles(folder, { 'a.nu': 'print one' });
  const path = join(folder, 'a.nu');
  const app = await launch({ args: [`--open=${path}`] });
  await expect(app.code).toHaveText('print one');
  writeFiles(folder, { 'a.nu': 'print two\r\n' });
  await expect(app.code).toHaveText('print two');
  await expect(app.tab('a.nu')).toBeVisible();

  await app.setScript('print mine\n');
  writeFiles(folder, { 'a.nu': 'print theirs' });
  await expect(app.page.locator('.notice')).toContainText('changed on disk');
  await app.dialogs.answer('Cancel');
  await app.press('ControlOrMeta+s');
  await expect.poll(() => app.dialogs.asked()).toHaveLength(1);
  expect(readFileSync(path, 'utf8')).toBe('print theirs');

  await expect(app.button('Keep mine')).toBeVisible();
  await expectAccessible(app.page, '[aria-label=Editor]');
  await app.button('Keep mine').click();
  await app.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path, 'utf8')).toBe('print mine\r\n');
});
