import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('takes input, follows a resize, shows colour and obeys Ctrl-C', async ({ app }) => {
  await app.resize(900, 600);
  await app.setScript(
    [
      'let before = (term size).columns',
      'let name = input "name? "',
      'print $"(ansi red)hi ($name)(ansi reset) wider=((term size).columns > $before)"',
      'sleep 1hr',
    ].join('\n'),
  );
  await app.run('running');
  await expect(app.terminal).toContainText('name?');
  const width = () => app.terminal.evaluate((rows) => rows.firstElementChild?.clientWidth ?? 0);
  const narrow = await width();
  await app.resize(1200, 700);
  await expect.poll(width).toBeGreaterThan(narrow);
  await app.enter('crab');

  await expect(app.terminal).toContainText('hi crab wider=true');
  await expect(app.terminal.locator('.xterm-fg-1').first()).toContainText('hi');
  await app.press('Control+c');
  await expect(app.button('Run')).toBeVisible();
  await expect(app.status).not.toContainText('exit 0');
});

test('keeps the last line of a flood, and finds an earlier one', async ({ app }) => {
  await app.setScript(
    '1..60000 | each { $"row ($in) of the flood" } | to text | print\nprint -n END',
  );
  await app.run();
  await expect(app.terminal).toContainText(/row 60000 of the flood\s*END/);

  await app.terminal.click({ force: true });
  await app.press('ControlOrMeta+f');
  await app.page.getByRole('textbox', { name: 'Find in terminal' }).fill('row 55555 ');
  await expect(app.page.getByText('1 of 1', { exact: true })).toBeVisible();
  await expect(app.terminal).toContainText('row 55555 ');
});

test('endless output can be stopped', async ({ app }) => {
  await app.setScript('mut n = 0; loop { $n += 1; print $"wave ($n)" }');
  await app.run('running');
  // Well past the point at which the run is first paused for the terminal to catch up.
  await expect(app.terminal).toContainText(/wave ([3-9]\d{4}|\d{6})/, { timeout: 60_000 });
  await app.press('ControlOrMeta+.');
  await expect(app.status).toContainText('stopped');
});

test('pastes into a program and copies its output', async ({ app }) => {
  const modifiers = process.platform === 'darwin' ? 'Meta' : 'Control+Shift';
  await app.setScript('let word = input "word? "\n\nprint ($word | str reverse)');
  await app.run('running');
  await expect(app.terminal).toContainText('word?');
  await app.setClipboard('kelp');
  await app.press(`${modifiers}+v`);
  await expect(app.terminal).toContainText('kelp');
  await app.press('Enter');
  await expect(app.status).toContainText('exit 0');

  await app.blocks.last().click();
  await app.page.getByRole('textbox', { name: 'Terminal input' }).focus();
  await app.press(`${modifiers}+c`);
  await expect.poll(() => app.clipboard()).toBe('plek');
});

test('a shell keeps its state while another tab runs, and keeps Ctrl+W', async ({ app }) => {
  await app.press('ControlOrMeta+Shift+p');
  await app.page.getByRole('combobox').fill('open shell');
  await app.press('Enter');
  await expect(app.terminal).toContainText('>');
  await app.enter('let depth = 21; $depth + 100');
  await expect(app.terminal).toContainText('121');
  await expectAccessible(app.page, '.work-area');

  await app.tab('welcome.nu').click();
  await app.run();
  await app.tab('Shell').click();
  await app.page.keyboard.type('$depth * 200 mistake');
  await app.press('Control+w');
  await app.press('Enter');
  await expect(app.terminal).toContainText('4200');
  await app.enter('exit 3');
  await expect(app.status).toContainText('exit 3');
});

test('escape sequences neither write the clipboard nor open a link', async ({ app }) => {
  await app.setScript(
    [
      String.raw`print "\e]52;c;c3RvbGVu\a"`,
      String.raw`print "\e]8;;http://127.0.0.1:9/\aa link\e]8;;\a"`,
    ].join('\n'),
  );
  await app.setClipboard('mine');
  await app.dialogs.answer('Cancel');
  await app.page.evaluate(() => {
    window.open = () => {
      throw new Error('A link was opened.');
    };
  });
  await app.run();
  const link = app.terminal.getByText('a link');
  await link.hover({ force: true });
  await link.click({ force: true });
  expect(await app.clipboard()).toBe('mine');
  expect(await app.dialogs.asked()).toEqual([]);
  expect(app.electron.windows()).toHaveLength(1);
});
