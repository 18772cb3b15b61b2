import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { writeTaskProject } from '../testing/task-project';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('tasks run in panes once agreed to, and the panes come back with the project', async ({
  launch,
  folder,
}) => {
  writeTaskProject(folder);
  let app = await launch({ args: [`--open=${folder}`] });
  const choose = async (key: string, name: string) => {
    await app.press(`ControlOrMeta+Shift+${key}`);
    await expect(app.page.getByPlaceholder('Choose a task or a REPL')).toBeFocused();
    await expect(app.option(new RegExp(`^${name}`))).toBeVisible();
    if (name === 'greet') await expectAccessible(app.page, '.task-chooser');
    await app.enter(name);
  };
  const output = (name: string) => app.region(name).locator('.xterm-rows');

  await test.step('nothing is listed before the agreement', async () => {
    await app.dialogs.answer('Run Its Code');
    await app.button('Open Task Panes').click();
    await expect(app.button('Show Its Tasks…')).toBeVisible();
    expect(await app.dialogs.asked()).toEqual([]);
    await app.button('Show Its Tasks…').click();
    await app.button('Start lint').click();
    await expect(output('lint')).toContainText('depth 42');
    expect(await app.dialogs.asked()).toEqual([`Run the code in ${folder}?`]);
  });

  await test.step('a task reruns when a file changes', async () => {
    await app.section('Form').click();
    await app.field('Rerun on change').fill('data/*.txt');
    await app.press('Enter');
    await expect(app.button('Watching data/*.txt')).toBeVisible();
    await app.section('Terminal').click();
    writeFiles(folder, { 'data/depth.txt': '4' });
    await expect(output('lint')).toContainText('depth 8');
  });

  await test.step("a form has the task's own choices, and a key runs it", async () => {
    await choose('d', 'greet');
    await app.button('Brest').click();
    await app.field('--times').fill('3');
    await expect(app.region('Equivalent lines')).toContainText(
      'tidepool task greet --times=3 Brest',
    );
    await app.field('Key').press('F7');
    await expectAccessible(app.page, '.work-area, .side-bar');
    await choose('b', 'REPL');
    await expect(output('REPL')).toContainText('>');
    await app.enter('twice 50');
    await expect(output('REPL')).toContainText('100');
    await app.press('F7');
    await expect(output('greet')).toContainText('"port":"Brest","times":3');
  });

  await test.step('a task that writes is offered a draft', async () => {
    await choose('n', 'stamp');
    await app.button('Run as a draft').click();
    await expect(app.option(/stamp\.txt/)).toBeVisible();
    expect(existsSync(join(folder, 'stamp.txt'))).toBe(false);
    await app.page.getByRole('button', { name: /^Apply/ }).click();
    await expect(app.region('stamp')).toContainText('Applied 1 change');
    expect(existsSync(join(folder, 'stamp.txt'))).toBe(true);
    await app.press('ControlOrMeta+Shift+w');
    await expect(app.tab('stamp')).toBeHidden();
    await app.press('ControlOrMeta+Shift+PageUp');
    await expect(app.page.locator('.work-area').getByRole('separator').last()).toHaveAttribute(
      'aria-valuenow',
      '60',
    );
  });

  await test.step('they come back, with their keys and watches', async () => {
    await app.dispose();
    app = await launch();
    await expect(output('lint')).toContainText('depth 8');
    await expect(output('greet')).toContainText('Brest');
    await expect(output('REPL')).toContainText('>');
    writeFiles(folder, { 'data/depth.txt': '5' });
    await expect(output('lint')).toContainText('depth 10');
    await app.press('F7');
    await expect(app.region('greet').locator('textarea')).toBeFocused();
  });

  await test.step('but wait for the user once they can reach the network', async () => {
    await app.button('Read-only').click();
    await app.field('Host').fill('example.test');
    await app.press('Enter');
    await app.page.getByLabel(/^Remember for/).click();
    await expect(app.page.getByLabel(/^Remember for/)).toBeChecked();
    await app.press('Escape');
    await app.clickMenuItem('tab.close');
    await expect(app.region('lint')).toBeHidden();
    await app.button('Open Task Panes').click();
    await expect(app.page.getByText('This tab can reach the network')).toHaveCount(3);
    await expect(app.region('lint').getByRole('form')).toBeVisible();
    await app.region('lint').getByRole('button', { name: 'Run now' }).click();
    await expect(output('lint')).toContainText('depth 10');
    await expect(output('REPL')).toHaveText('');
  });

  await test.step('a grant lets a task write to the project itself', async () => {
    rmSync(join(folder, 'stamp.txt'));
    await app.dialogs.answer('Allow');
    await app.button('Start stamp').click();
    await app.button('Allow and run again').click();
    await expect.poll(() => existsSync(join(folder, 'stamp.txt'))).toBe(true);
  });

  await test.step('withdrawing the agreement ends them', async () => {
    await app.clickMenuItem('project.withdraw');
    await expect(app.button('Show Its Tasks…')).toBeVisible();
    await expect(app.region('stamp')).toBeHidden();
  });
});
