import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test("shows a diff before it writes outputs, tests or a shell's command", async ({
  launch,
  folder,
}) => {
  const text = (output: number) =>
    `@example "a" { depth } --result ${output}\ndef depth [] { 42 }\ndepth | print $in\n# => ${output}\n`;
  writeFiles(folder, { 'tide.nu': text(0) });
  const path = join(folder, 'tide.nu');
  const app = await launch({ args: [`--open=${path}`] });
  const review = app.page.getByRole('dialog');
  const write = async () => {
    await app.button('Write').click();
    await expect(review).toBeHidden();
  };

  await app.button('Outputs and examples').click();
  await expectAccessible(app.page, '[role=menu]');
  await app.page.getByRole('menuitem', { name: 'Refresh Outputs and Examples…' }).click();
  await expect(review).toContainText('# => 42');
  await expect(review).toContainText('1 output and 1 example');
  await expectAccessible(app.page, '.review');
  expect(readFileSync(path, 'utf8')).toBe(text(0));
  await write();
  expect(readFileSync(path, 'utf8')).toBe(text(42));
  await expect(app.code).toContainText('# => 42');

  await app.clickMenuItem('embeds.remove');
  await expect(review).toContainText('1 output.');
  await app.press('Escape');
  await expect(review).toBeHidden();

  await app.setScript('1 / 0 | print $in');
  await app.clickMenuItem('embeds.refresh');
  await expect(app.alert).toContainText('Division by zero');
  await app.press('Escape');
  await app.clickMenuItem('edit.undo');
  await expect(app.tab('tide.nu')).toBeVisible();

  await app.dialogs.choose(join(folder, 'test_tide.nu'));
  await app.clickMenuItem('embeds.makeTests');
  await write();
  await expect(app.code).toContainText('assert equal (do { depth }) 42');

  await app.clickMenuItem('run.shell');
  await expect(app.terminal).toContainText('work');
  await app.enter('6 * 8 | embed-add');
  await app.dialogs.choose(path);
  await expect(app.region('Commands for a script')).toBeVisible();
  await expectAccessible(app.page, '.entries-offer');
  await app.button('Append to a Script…').click();
  await expect(review).toContainText('# => 48');
  await write();
  expect(readFileSync(path, 'utf8')).toBe(`${text(42)}\n6 * 8 | print $in\n# => 48\n`);
  await expect(app.region('Commands for a script')).toBeHidden();
});
