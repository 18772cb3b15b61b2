import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { redirectProviders } from '../testing/environment';
import { writeFiles } from '../testing/files';
import { startGitServer } from '../testing/git-server';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('tabs and unsaved text come back after kill -9 and after a quit, with no grants', async ({
  launch,
  folder,
  home,
}) => {
  writeFiles(home, { 'data/session.json': '{"version": 1, "val' });
  writeFiles(folder, { 'a.nu': 'print saved' });
  const first = await launch({ args: [`--open=${join(folder, 'a.nu')}`] });
  await expect(first.alert).toContainText('session.json was damaged');
  await first.setScript('print precious');
  await first.button('No access').click();
  await first.field('Host').fill('tides.invalid');
  await first.press('Enter');
  await expect(first.status).toContainText('reaches tides.invalid');
  await first.clickMenuItem('run.remote');
  await first.page.getByRole('textbox', { name: 'Address' }).fill('shore/tides forecast');
  await first.clickMenuItem('view.history');
  await expect
    .poll(() => readFileSync(join(home, 'data/session.json'), 'utf8'))
    .toContain('"history"');
  await first.kill();

  const second = await launch();
  await expect(second.page.getByRole('textbox', { name: 'Address' })).toHaveValue(
    'shore/tides forecast',
  );
  await expect(second.region('History')).toContainText('No runs yet');
  await second.tab('a.nu, unsaved').click();
  await expect(second.code).toHaveText('print precious');
  await expect(second.button('No access')).toBeVisible();
  await second.setScript('print later');
  await Promise.all([second.electron.waitForEvent('close'), second.closeWindow()]);

  const third = await launch();
  await expect(third.code).toHaveText('print later');
  await third.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(join(folder, 'a.nu'), 'utf8')).toBe('print later');
});

test('the history shows a run without its secrets, and runs it again', async ({ app, home }) => {
  async function giveToken(value: string): Promise<void> {
    await app.button('No access').click();
    await app.field('Variable').fill('TOKEN');
    await app.field('Value').fill(value);
    await app.press('Enter');
    await expect(app.status).toContainText('sees TOKEN');
    await app.press('Escape');
  }
  await app.setScript('print first\n\nprint $"key ($env.TOKEN)"');
  await giveToken('open-sesame');
  await app.run();
  await expect(app.terminal).toContainText('key open-sesame');
  await app.setScript('print edited');

  await app.button('History').click();
  const runs = app.page.getByRole('list', { name: 'Past runs' }).getByRole('button');
  await runs.click();
  await expect(app.terminal).toContainText('key ‹$TOKEN›');
  await expect(app.region('Past run')).toContainText(/See the variable TOKEN.*print.first/s);
  await expect(app.blocks).toHaveCount(2);
  await expectAccessible(app.page, '.side-bar, .past-facts');
  const exported = join(home, 'run.html');
  await app.dialogs.choose(exported);
  await app.clickMenuItem('sharing.exportPage');
  await expect(() => expect(readFileSync(exported, 'utf8')).toContain('key ‹$TOKEN›')).toPass();
  expect(readFileSync(exported, 'utf8')).not.toContain('sesame');
  const stored = readdirSync(join(home, 'data'), { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.json'),
  );
  expect(stored.map((name) => readFileSync(join(home, 'data', name), 'utf8')).join()).not.toContain(
    'sesame',
  );

  await app.button('Run again').click();
  await expect(app.alert).toContainText('needs TOKEN');
  await giveToken('another-word');
  await app.button('Run again').click();
  await expect(app.terminal).toContainText('key another-word');
  await expect(runs).toHaveCount(2);

  await app.dialogs.answer('Clear');
  await app.button('Clear the history').click();
  await expect(app.region('History')).toContainText('No runs yet');
});

test('a rerun uses the commit of its first run, though the branch has moved', async ({
  launch,
}) => {
  const server = await startGitServer();
  const repository = server.repository('shore/tides');
  const edition = (name: string) => ({ 'tides/mod.nu': `export def edition [] { '${name}' }` });
  repository.commit(edition('spring'));
  const app = await launch({ env: redirectProviders(server.url) });
  const header = '{ dependencies: { modules: { tides: { git: "shore/tides", branch: main } } } }';
  await app.setScript(`# /// tidepool\n# ${header}\n# ///\nuse tides; tides edition`);
  await app.run();

  repository.commit(edition('neap'));
  await app.clickMenuItem('run.remote');
  await app.page.getByRole('textbox', { name: 'Address' }).fill('--branch main shore/tides');
  await app.press('Enter');
  await expect(app.option('edition')).toBeVisible();
  await app.clickMenuItem('module.reload');
  await expect(
    app.page.getByText(repository.git('rev-parse', '--short=7', 'HEAD')).first(),
  ).toBeVisible();

  await app.button('History').click();
  const runs = app.page.getByRole('list', { name: 'Past runs' }).getByRole('button');
  await runs.click();
  await app.button('Run again').click();
  await expect(runs).toHaveCount(2);
  await expect(app.terminal).toHaveText('spring');
  await server.close();
});
