import { basename } from 'node:path';
import { writeFiles } from '../testing/files';
import { startGitServer } from '../testing/git-server';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

const KIT = {
  'kit/mod.nu': [
    'use depth.nu',
    'export def report [feet: int = 2] { $"(depth metres $feet) m" }',
    'export def publish [] { report | upload }',
    'def upload [] { ^curl --data @- localhost }',
  ].join('\n'),
  'kit/depth.nu': 'const FOOT = 0.25\n\nexport def metres [feet: int] { $feet * $FOOT }',
  'broken.nu': '$nope',
  'tests/test_kit.nu': 'use ../kit\n@test\ndef reports [] { kit report }',
};

test("draws a project's calls and a remote module's, and leads to their source", async ({
  launch,
  folder,
}) => {
  writeFiles(folder, KIT);
  const app = await launch({ args: [`--open=${folder}`] });
  await app.dialogs.answer('Run Its Code');
  await expect(app.page.getByText(basename(folder)).first()).toBeVisible();
  await app.command('Show Call Graph');
  const drawing = app.region('Call graph');
  const commands = app.page.getByRole('listbox', { name: 'Commands' }).getByRole('option');
  await expect(drawing).toContainText('4 commands, 2 untested', { timeout: 60_000 });
  await expect(app.page.getByRole('button', { name: /^nu \d/ })).toBeVisible();
  await expect(drawing.getByLabel('report calls metres')).toBeAttached();
  await expect(app.field('Search commands')).toBeFocused();
  await app.page.getByText('finds errors in 1 file').click();
  await expect(app.button('broken.nu:1')).toBeVisible();

  await app.field('Show').selectOption('network');
  await expect(commands).toHaveText(['publish', 'upload']);
  await expect(app.region('Chosen command')).toContainText('through calls: curl');
  await expectAccessible(app.page, '[role=tabpanel]');
  await app.field('Show').selectOption('all');
  await app.button('Focus on metres').click();
  await expect(app.button('Go to upload')).toBeHidden();
  await app.button('Go to metres').click();
  await expect(app.tab('depth.nu')).toHaveAttribute('aria-selected', 'true');
  await expect(app.page.locator('.active-line-number')).toHaveText('3');

  await app.tab('Call graph').click();
  await app.field('Search commands').fill('mod.nu');
  await commands.nth(1).click();
  await app.press('ArrowUp');
  await app.button('Extract Command').click();
  await expect(app.code).toContainText('let feet = 2');
  await app.run();
  await expect(app.terminal).toContainText('0.5 m');

  const server = await startGitServer();
  try {
    const repository = server.repository('owner/kit');
    repository.commit(KIT);
    await app.press('ControlOrMeta+Shift+m');
    await app.field('Search modules').fill(repository.url);
    await app.press('Enter');
    await app.section('Graph').click();
    await expect(drawing).toContainText('4 commands, 2 untested');
    await app.field('Search commands').fill('metres');
    await app.press('Enter');
    await expect(app.region('Read-only source')).toContainText('const FOOT');
  } finally {
    await server.close();
  }
});
