import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { writeFiles } from '../testing/files';
import { startGitServer } from '../testing/git-server';
import { expectAccessible } from './support/accessibility';
import type { App } from './support/app';
import { expect, test } from './support/fixtures';
import { tidesModule } from './support/tides-module';

const badge = (app: App) => app.page.getByRole('note', { name: 'Language server' });
const scratchIn = (home: string) => readdirSync(join(home, 'cache', 'scratch'));
const underlines = (app: App) => app.page.locator('.squiggly-error');

/** The middle of where `text` is drawn, whichever spans it is divided among. */
function pointAt(area: Locator, text: string): Promise<[number, number]> {
  return area.evaluate((root, text) => {
    const whole = root.textContent.replaceAll('\u00a0', ' ');
    let offset = whole.lastIndexOf(text) + Math.floor(text.length / 2);
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    let node = walker.nextNode() as Text;
    for (; offset >= node.length; node = walker.nextNode() as Text) offset -= node.length;
    const range = document.createRange();
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    const { x, y, width, height } = range.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, text);
}

async function clickCode(app: App, text: string): Promise<void> {
  await app.page.mouse.click(...(await pointAt(app.code.first(), text)));
}

async function followLink(app: App, text: string): Promise<void> {
  await expect(app.terminal).toContainText(text);
  const point = await pointAt(app.terminal, text);
  await app.page.mouse.move(...point, { steps: 3 });
  await expect(app.page.locator('.xterm-cursor-pointer')).toBeVisible();
  await app.page.mouse.click(...point);
}

test('checks, completes, explains and renames', async ({ app }) => {
  const { page } = app;
  await app.setScript('"é😀"; let depth = 1; print $depth $nope');
  await expect(badge(app)).toHaveText(/^checked by [\d.]+$/);
  await expect(underlines(app)).toHaveCount(1);
  await app.press('F8');
  await expect(page.locator('.marker-widget')).toContainText('Variable not found');
  await app.press('Escape');

  await clickCode(app, '$depth');
  await app.press('F2');
  await expect(page.locator('.rename-input')).toHaveValue('depth');
  await expect(page.locator('.rename-input')).toBeFocused();
  await app.enter('tide');
  await expect(app.code).toContainText('let tide = 1; print $tide $nope');

  await page.mouse.move(...(await pointAt(app.code, 'print')));
  await expect(page.locator('.monaco-hover:visible')).toContainText('Print the given values');

  await page.keyboard.down('Control');
  await page.keyboard.down('Alt');
  await expect(app.code).toContainText('tide: int');
  await page.keyboard.up('Alt');
  await page.keyboard.up('Control');

  await app.setScript('"😀" | str');
  const suggestion = page.locator('.suggest-widget').getByText('str reverse');
  await page.keyboard.type(' rever');
  await expect(suggestion).toBeVisible();
  await app.press('Enter');
  await page.keyboard.type('| str rever');
  await expect(suggestion).toBeVisible();
  await app.press('Tab');
  await expect(app.code).toHaveText('"😀" | str rever| str reverse');

  await app.setScript('def dive [fathoms: int] {}\ndive ');
  await app.press('Control+Shift+Space');
  await expect(page.locator('.parameter-hints-widget')).toContainText('dive {flags} <fathoms>');
  await app.press('Escape');
  await app.press('ControlOrMeta+r');
  await expect(page.locator('.quick-input-list')).toContainText('dive');
});

test('leads into a module once a run has fetched it', async ({ app, home }) => {
  const server = await startGitServer();
  const repository = server.repository('shore/tides');
  const lure =
    '# ![chart](http://127.0.0.1:9/a.png) [site](command:x) <b>bold</b>\nexport def lure [] {}';
  repository.commit({ ...tidesModule('one'), 'tides/bait.nu': lure }, 'v1.0.0');
  await app.setScript(
    `# /// tidepool\n# {dependencies: {modules: {tides: {git: "${repository.url}"}}}}\n# ///\nuse tides *; use tides/bait.nu *\nlure\nforecast Dover`,
  );
  await expect(badge(app)).toContainText('in part');
  expect(server.requests).toEqual([]);
  await app.run();
  await server.close();
  await expect(badge(app)).toHaveText(/^checked by [\d.]+$/);

  await app.page.mouse.move(...(await pointAt(app.code, 'lure')));
  const hover = app.page.locator('.monaco-hover:visible');
  await expect(hover).toContainText('chart');
  await expect(hover.locator('img, b, a[data-href^=command]')).toHaveCount(0);
  await app.press('Escape');

  await clickCode(app, 'Dover');
  await app.press('Home');
  await app.press('F12');
  const source = app.region('Source');
  await expect(source).toContainText('0..<$count');
  await expectAccessible(app.page, '.source-panel');
  await app.page.keyboard.type('zzz');
  await expect(source).not.toContainText('zzz');
  await app.button('Close the source').click();
  await expect(source).toBeHidden();

  await app.dialogs.answer("Don't Save");
  await app.closeTab('welcome.nu');
  await expect.poll(() => scratchIn(home)).toEqual([]);
});

test('underlines a run’s error, and links to places in the script and its import', async ({
  launch,
  folder,
  home,
}) => {
  writeFiles(folder, {
    'a.nu': 'use util.nu share\nshare 0',
    'util.nu': '# Divides\nexport def share [n: int] { 6 / $n }',
  });
  const app = await launch({ args: [`--open=${join(folder, 'a.nu')}`] });
  await expect(app.code).toContainText('share 0');
  await app.run('exit 1');
  await followLink(app, 'util.nu:2');
  await expect(app.region('Source')).toContainText('6 / $n');
  await app.press('Escape');

  await clickCode(app, 'share');
  await app.press('Shift+F12');
  await expect(app.page.locator('.peekview-widget')).toContainText('util.nu');
  await app.press('Escape');

  await app.setScript('let n = 0\n"é😀"; 6 / $n\nnull');
  await app.run('exit 1');
  await expect(underlines(app)).toHaveCount(1);
  await followLink(app, 'a.nu:2');
  await app.page.keyboard.type('+ 1 ');
  await expect(app.code).toContainText('"é😀"; 6 + 1 / $n');
  await expect(underlines(app)).toHaveCount(0);

  await Promise.all([app.electron.waitForEvent('close'), app.closeWindow()]);
  expect(scratchIn(home)).toEqual([]);
});

test('links an error on a module’s page to its source', async ({ launch, folder }) => {
  writeFiles(folder, { 'mod.nu': '# Sinks\nexport def sink [] { let n = 0; 6 / $n }' });
  const app = await launch({ args: [`--open-source=${folder}`] });
  await expect(app.option(/sink/)).toBeVisible();
  await app.run('exit 1');
  await followLink(app, 'mod.nu:2');
  await expect(app.code).toContainText('6 / $n');
});
