import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND_IDS, COMMANDS } from '../src/shared/commands';
import { writeFiles } from '../testing/files';
import { provideShell } from '../testing/shells';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('settings apply at once, join those of the released format, and outlive the window', async ({
  launch,
  home,
}) => {
  const registries = [{ name: 'tides', source: 'http://127.0.0.1:9/tides.git' }];
  const released = { version: 1, value: { cacheLimitBytes: 5e9, registries } };
  writeFiles(home, { 'data/settings.json': JSON.stringify(released) });
  await provideShell('0.109.1', home);
  const env = { TIDEPOOL_GIT_PROVIDER: '' };
  const app = await launch({ env });
  await app.setScript('(version).version');
  await app.press('ControlOrMeta+,');
  const dialog = app.page.getByRole('dialog', { name: 'Settings' });
  await expect(app.field('Size cap')).toHaveValue('5000000000');
  await expect(dialog).toContainText('tides');

  await app.field('Git provider').fill('nonsense');
  await app.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('"nonsense" is not a git provider');
  await expectAccessible(app.page, '.settings');
  await app.field('Git provider').fill('codeberg');
  await app.press('Tab');
  await expect(dialog).toContainText('owner/repo means https://codeberg.org/owner/repo.');

  await app.page.emulateMedia({ colorScheme: null });
  await app.section('Dark').click();
  await expect(app.page.locator('.monaco-editor').first()).toHaveClass(/vs-dark/);
  await app.field('Font size').selectOption('17');
  await app.field('Default Nushell').selectOption('0.109.1');
  await app.field('Size cap').selectOption('1000000000');
  await expect(app.field('Size cap')).toHaveValue('1000000000');
  await app.press('Escape');
  await expect(app.field('Script')).toBeFocused();
  await expect(app.button('nu 0.109.1')).toBeVisible();
  await app.run();
  await expect(app.terminal).toContainText('0.109.1');
  await expect(app.code).toHaveCSS('font-size', '17px');
  await expect(app.terminal).toHaveCSS('font-size', '17px');
  await app.dispose();

  expect(JSON.parse(readFileSync(join(home, 'data', 'settings.json'), 'utf8')).value).toEqual({
    cacheLimitBytes: 1e9,
    registries,
    theme: 'dark',
    fontSize: 17,
    defaultNuVersion: '0.109.1',
    gitProvider: 'codeberg',
  });
  const again = await launch({ env });
  await expect(again.code).toHaveCSS('font-size', '17px');
  expect(await again.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
});

test('every command is in the menus, and a crash in a pane or a bar spares the rest', async ({
  app,
}) => {
  const missing = await app.electron.evaluate(
    ({ Menu }, ids) => ids.filter((id) => !Menu.getApplicationMenu()?.getMenuItemById(id)),
    COMMAND_IDS,
  );
  expect(missing).toEqual([]);
  // The palette tells commands apart by their titles.
  expect(new Set(Object.values(COMMANDS).map(({ title }) => title)).size).toBe(COMMAND_IDS.length);

  // The timeline and the status bar both format a time.
  await app.setScript('sleep 1sec; "high" + " water"');
  const mend = await app.page.evaluateHandle(() => {
    const { toFixed } = Number.prototype;
    Number.prototype.toFixed = function (digits) {
      if (digits === 2) throw new Error('Broken on purpose.');
      return toFixed.call(this, digits);
    };
    return () => (Number.prototype.toFixed = toFixed);
  });
  await app.press('ControlOrMeta+Enter');
  const pane = app.page.locator('#timeline-second');
  await expect(pane).toContainText('could not be shown.');
  await expect(app.page.getByText('The status bar could not be shown.')).toBeVisible();
  await app.press('ControlOrMeta+b');
  await expect(app.terminal).toContainText('high water');

  await mend.evaluate((restore) => void restore());
  await pane.getByRole('button', { name: 'Try again' }).click();
  await expect(app.blocks).toHaveCount(1);
  await app.press('ControlOrMeta+b');
  await expect(app.status).toContainText('exit 0');
  const reported = app.consoleErrors.splice(0);
  expect(reported.filter((error) => !error.includes('Broken on purpose.'))).toEqual([]);
});
