import { DEFAULT_NU_VERSION } from '../src/main/shells/default-version';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { provideVersion } from './support/shells';

test('the welcome script draws a table and a timeline', async ({ app }) => {
  await expect(app.page.getByText('Ready to run')).toBeVisible();
  await expect(app.button('No access')).toBeVisible();
  await app.button('Run').click();

  await expect(app.status).toContainText('exit 0');
  await expect(app.status).toContainText('sandboxed · no network');
  await expect(app.terminal).toContainText('╭───');
  expect(new Set(await app.blockStates())).toEqual(new Set(['ok']));
  await app.button('History').click();
  await expect(app.region('History')).toContainText('welcome.nu');
  await expectAccessible(app.page);
});

test('a typed script runs on the bundled Nushell and on an older one', async ({ app, home }) => {
  await provideVersion('0.101.0', home);
  await app.press('ControlOrMeta+n');
  await expect(app.tab('untitled-1.nu')).toBeVisible();
  await app.code.click();
  await app.page.keyboard.type('print ("on " + (version).version)\n\nsleep 50ms\n\n6 * 7');

  for (const version of [DEFAULT_NU_VERSION, '0.101.0']) {
    await app.chooseVersion(version);
    await app.run();
    await expect(app.status).toContainText(`Nushell ${version}`);
    await expect(app.terminal).toHaveText(`on ${version}42`);
    await expect(app.blocks).toContainText([/^1print/, /^3sleep 50ms[\d.]+ m?s$/, /^56 \* 7/]);
    await expect(app.gutter).toHaveText([/ m?s$/, / m?s$/, / m?s$/]);
  }
});

test('blocks appear as they run, and Stop marks the one it interrupted', async ({ app }) => {
  await app.setScript('input "go? "\n\nsleep 1hr\n\nprint never');
  await app.run('running');
  await expect(app.terminal).toContainText('go?');
  await expect.poll(() => app.blockStates()).toEqual(['running']);
  await app.press('Enter');
  await expect.poll(() => app.blockStates()).toEqual(['ok', 'running']);
  await expect(app.gutter).toHaveCount(2);

  await app.button('Stop').click();
  await expect(app.status).toContainText('stopped');
  expect(await app.blockStates()).toEqual(['ok', 'stopped', 'skipped']);
});

test('a failure keeps the timeline and names the line', async ({ app }) => {
  await app.setScript('print first\n\nerror make {msg: boom}\n\nprint never');
  await app.run('exit 1');
  await expect(app.terminal).toContainText('welcome.nu:3:');
  expect(await app.blockStates()).toEqual(['ok', 'failed', 'skipped']);
  await expectAccessible(app.page, '.terminal-host');

  await app.setScript('print first\n\nlet = 1');
  await app.run('exit 1');
  await expect(app.gutter).toHaveText(['skipped', 'failed']);
});

test('clicking a block selects its code, even after an edit, and shows its output', async ({
  app,
}) => {
  const lines = (name: string) => `for n in 1..150 {\n  print $"${name} ($n)."\n}`;
  await app.setScript(['ebb', 'slack', 'flood'].map(lines).join('\n\n'));
  await app.run();
  await expect(app.terminal).toContainText('flood 150.');
  await app.press('ControlOrMeta+Home');
  await app.enter('# a new first line');

  await app.blocks.nth(1).click();
  await expect(app.terminal.locator('> div').first()).toHaveText('slack 1.');
  await app.page.getByRole('textbox', { name: 'Script' }).focus();
  await app.press('ControlOrMeta+c');
  await expect.poll(() => app.clipboard()).toBe(lines('slack'));

  await app.page.getByRole('listbox', { name: 'Blocks' }).press('ArrowUp');
  await expect(app.terminal.locator('> div').first()).toHaveText('ebb 1.');
});

test('main is a block of its own and gets its arguments', async ({ app }) => {
  await app.setScript('def main [who: string, --times: int] {\n  $"($who) x($times + 1)"\n}');
  await app.page.getByLabel('Arguments for main').fill('"sea star" --times 2');
  await app.run();
  await expect(app.terminal).toHaveText('sea star x3');
  await expect(app.blocks.last()).toContainText('main');
});

test('a script of a thousand blocks draws only those in view', async ({ app }) => {
  const blocks = Array.from({ length: 1000 }, (_, index) => `print ${index}`);
  await app.setScript([...blocks, 'error make {msg: last}'].join('\n\n'));
  await app.run('exit 1');
  await expect(app.page.getByText('1001 blocks')).toBeVisible();
  await expect(app.blocks.filter({ hasText: 'error make' })).toBeInViewport();
  expect((await app.blocks.count()) + (await app.gutter.count())).toBeLessThan(100);

  await app.page.getByRole('listbox', { name: 'Blocks' }).press('Home');
  await expect(app.blocks.filter({ hasText: 'print 0' })).toBeInViewport();
  await expect(app.code).toContainText('print 0');
});
