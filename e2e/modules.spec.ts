import { writeFiles } from '../testing/files';
import { type GitServer, startGitServer } from '../testing/git-server';
import { startServer } from '../testing/release-servers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { provideVersion } from './support/shells';
import { tidesModule } from './support/tides-module';
import { publishTides } from './support/tides-registry';

let server: GitServer;
let published: ReturnType<typeof publishTides>;

test.beforeEach(async () => {
  server = await startGitServer();
  published = publishTides(server);
});
test.afterEach(() => server.close());

test('goes from a search to a result through the form, and reruns it after a restart', async ({
  launch,
}) => {
  const env = { TIDEPOOL_REGISTRIES: published.registryUrl };
  let app = await launch({ env });
  await app.press('ControlOrMeta+Shift+m');
  await expect(app.field('Search modules')).toBeFocused();
  expect(server.requests).toEqual([]);
  await app.page.keyboard.type('tide');
  await expect(app.option(/nu_plugin_tides/)).toContainText('not a module');
  await expectAccessible(app.page, '.side-bar');
  await app.press('Enter');

  await expect(app.field('Filter exports')).toBeFocused();
  await app.enter('forecast');
  await expect(app.field('port')).toBeFocused();
  await app.field('--feet').focus();
  await app.run('could not run');
  await expect(app.field('port')).toHaveAccessibleDescription(/This is required/);
  await expect(app.field('port')).toBeFocused();
  await app.button('Halifax').click();
  await app.field('--count').fill('1.5');
  await expect(app.field('--count')).toHaveAccessibleDescription(/a whole number/);
  await app.field('--count').fill('2');
  await app.field('--step').fill('90');
  await app.field('Unit of --step').selectOption('min');
  await app.field('--feet').check();
  await expect(app.region('Equivalent lines')).toContainText(
    'forecast --count 2 --step 90min --feet "Halifax"',
  );
  await app.run();
  await expect(app.terminal).toContainText(/Halifax.*1hr 30min/);
  await app.button('Copy the command line').click();
  await expect
    .poll(() => app.clipboard())
    .toMatch(/^tidepool x .* forecast --count=2 --step=90min --feet Halifax$/);
  await app.button('Run this example').click();
  await expect(app.terminal).toHaveText('Dover+Dover');

  await app.field('Filter exports').clear();
  await app.option('logbook').click();
  await expect(app.region('logbook')).toContainText('A form cannot give code');
  const entries = {
    '...depths 1': '-1.5',
    '...depths 2': '2.5',
    '--size': '2',
    '--day': '2026-03-01',
    '--crew': '[cook mate]',
    '--column': 'a.1',
    'Pipeline input': '{a: [ebb flood]}',
  };
  for (const [name, value] of Object.entries(entries)) await app.field(name).fill(value);
  await app.field('calm').selectOption('true');
  await app.page.getByRole('radio', { name: 'NUON' }).click();
  const result = 'second -1.5 2.5 2000 2026-03-01 true cook mate flood';
  await app.run();
  await expect(app.terminal).toHaveText(result);

  await app.button('Save run…').click();
  await expectAccessible(app.page, '.module-page, .save-run');
  await app.enter('morning log');
  await app.button('Pin').click();
  await expect(app.button('Unpin')).toBeVisible();
  await app.dispose();

  published.tides.commit(tidesModule('third'), 'v1.1.0');
  app = await launch({ env });
  await expect(app.page.getByRole('list', { name: 'Pinned' })).toHaveText('tides');
  await expect(app.field('calm')).not.toHaveValue('');
  await expect(app.region('Terminal')).toContainText('Ready to run');
  await app.closeTab('tides');
  await app.button('morning log').click();
  await expect(app.terminal).toHaveText(result);
});

test('shows a README inertly, the source and other tags, and carries the module along', async ({
  launch,
}) => {
  const app = await launch({ args: [`--open-source=${published.tides.url}`] });
  await app.section('README').click();
  const readme = app.region('README');
  await expect(readme.getByRole('cell', { name: '6 m' })).toBeVisible();
  await expect(readme.locator('code span', { hasText: 'where' })).toBeVisible();
  await readme.getByRole('button', { name: 'Run this fence' }).click();
  await expect(readme.getByRole('group', { name: 'Output' })).toContainText('height');
  await expect(readme.locator('img, script, a')).toHaveCount(0);
  await expectAccessible(app.page, '.page-scroll');
  await app.dialogs.answer('Cancel');
  await readme.getByRole('link', { name: 'the site' }).click();
  await expect.poll(() => app.dialogs.asked()).toEqual(['Open tides.invalid in your browser?']);
  await readme.getByRole('link', { name: 'the source' }).click();
  await expect(app.code).toContainText('export def forecast');
  await expectAccessible(app.page, '.page-list, .pane-header');
  await app.clickMenuItem('module.showDetails');
  await expect(app.region('Details')).toContainText('MIT');

  await app.section('Commands').click();
  await app.field('Filter exports').fill('edition');
  await expect(app.region('EDITION')).toContainText('second');
  await app.field('Tag').selectOption('v1.0.0');
  await expect(app.region('EDITION')).toContainText('first');
  await app.button('mod.nu:1').click();
  await expect(app.code).toContainText('"first"');

  await app.button('Open shell here').click();
  await expect(app.terminal).toContainText('>');
  await app.enter('$EDITION | str reverse');
  await expect(app.terminal).toContainText('tsrif');

  await app.tab('tides').click();
  await app.section('Commands').click();
  await app.option('forecast').click();
  await app.field('port').fill('Brest');
  await app.button('Open as script').click();
  await expect(app.code).toContainText('/// tidepool');
  await app.run();
  await expect(app.terminal).toContainText('Brest');
});

test('reads a typed folder only once confirmed, and shows its edits and failures', async ({
  launch,
  folder,
  home,
}) => {
  await provideVersion('0.101.0', home);
  writeFiles(folder, {
    'mod.nu': 'export def ebb [] { version | get version }',
    'README.md': 'Low water',
  });
  // With no versions on offer, a module that fails is tried only on those installed.
  const app = await launch({ env: { npm_config_registry: server.url } });
  await app.button('Modules').click();
  await app.dialogs.answer('Cancel');
  await app.field('Search modules').fill(folder);
  await app.press('Enter');
  await expect(app.page.getByText('The module was not opened')).toBeVisible();
  expect(await app.dialogs.asked()).toEqual([`Open ${folder}?`]);

  await app.dialogs.answer('Open');
  await app.button('Try again').click();
  await expect(app.option('ebb')).toBeVisible();
  await app.chooseVersion('0.101.0');
  await expect(app.page.locator('.module-page')).toHaveAttribute('aria-busy', 'false');
  await app.run();
  await expect(app.terminal).toHaveText('0.101.0');
  expect(await app.dialogs.asked()).toHaveLength(1);

  writeFiles(folder, { 'mod.nu': 'export def ebb [] { ls --no-such-flag }' });
  await app.button('Reload Module').click();
  await expect(app.alert).toContainText('no-such-flag');
  await expect(app.button('Run')).toBeDisabled();
  await app.section('README').click();
  await expect(app.region('README')).toHaveText('Low water');
  await app.section('Source').click();
  await expect(app.code).toContainText('no-such-flag');

  await app.clickMenuItem('module.openStandard');
  await app.field('Filter exports').fill('assert equal');
  await app.field('left').fill('1');
  await app.field('right').fill('2');
  await app.run('exit 1');
  await expect(app.terminal).toContainText('not equal');
});

test('offers a registry’s match for an undeclared import, and shows declared ones', async ({
  launch,
}) => {
  const ferry = server.repository('shore/ferry');
  const source = 'use tides\nexport def sail [] { tides forecast Dover | length }';
  const dependencies = `{modules: {tides: {git: "${published.tides.url}", tag: "v1.0.0"}}}`;
  ferry.commit(
    {
      'ferry/mod.nu': source,
      'nupackage.nuon': `{package: {name: ferry, version: "1.0.0"}, dependencies: ${dependencies}}`,
    },
    'v1.0.0',
  );
  ferry.git('rm', 'nupackage.nuon');
  ferry.commit({}, 'v2.0.0');
  const env = { TIDEPOOL_REGISTRIES: published.registryUrl, npm_config_registry: server.url };
  const app = await launch({ env, args: [`--open-source=${ferry.url}`] });

  await app.alert.getByRole('button', { name: /^Load it with .*tides/ }).click();
  await expect(app.region('Equivalent lines')).toContainText('--with');
  await app.run();
  await expect(app.terminal).toHaveText('4');

  await app.field('Tag').selectOption('v1.0.0');
  await app.section('Details').click();
  await expect(app.region('Dependencies')).toContainText('tides v1.0.0');
  await expectAccessible(app.page, '.details');
  await app.region('Dependencies').getByRole('button').first().click();
  await expect(app.tab('tides')).toBeVisible();
});

test('cancels a fetch that hangs', async ({ launch }) => {
  const silent = await startServer();
  silent.routes.set('/shore/slow/info/refs', () => undefined);
  const app = await launch({ args: [`--open-source=${silent.url}/shore/slow`] });
  await expect.poll(() => silent.requests).not.toEqual([]);
  await app.button('Cancel').click();
  await expect(app.page.getByText('The module was not opened')).toBeVisible();
  await silent.close();
});

test('adds a registry, adds and locks a module in a script, and tends the cache', async ({
  launch,
}) => {
  const app = await launch({ env: { TIDEPOOL_REGISTRIES: `${server.url}shore/gone` } });
  await app.button('Modules').click();
  const registries = app.page.getByRole('group', { name: 'Registries' });
  await registries.getByText('Registries').click();
  await app.field('Source of a registry').fill(published.registryUrl);
  await app.press('Enter');
  await expect(registries).toContainText('2 packages');

  await app.setScript('tides forecast Hobart');
  await app.button('Add Module…').click();
  await app.page.keyboard.type('tables');
  await expect(app.page.getByRole('dialog').getByRole('note')).toContainText('gone');
  await expectAccessible(app.page, '.add-module');
  await app.option(/Tide tables/).click();
  await expect(app.code).toContainText('/// tidepool');
  await app.button('Lock Versions').click();
  const commit = published.tides.git('rev-parse', 'HEAD');
  await expect(app.code).toContainText(commit);
  await app.run();
  await expect(app.terminal).toContainText('Hobart');
  await app.code.click();
  await app.press('ControlOrMeta+z');
  await expect(app.code).not.toContainText(commit);
  await app.press('ControlOrMeta+z');
  await expect(app.code).toHaveText('tides forecast Hobart');

  await app.button('Remove the registry harbour').click();
  await expect(registries).not.toContainText('harbour');
  // The language server uses the module until it has seen the header go, and Prune would spare it.
  await expect
    .poll(() => app.page.evaluate(() => Reflect.get(window, 'tidepool').call('cache.list')))
    .toMatchObject({ value: { modules: [{ inUse: false }, { inUse: false }] } });
  const cache = app.page.getByRole('group', { name: 'Cache' });
  await cache.getByText('Cache').click();
  await expect(cache).toContainText(commit.slice(0, 7));
  await app.field('Size cap').selectOption('500.0 MB');
  await expect(app.field('Size cap')).toHaveValue('500000000');
  await app.button('Verify').click();
  await expect(cache).toContainText('matches its checksum');
  await expectAccessible(app.page, '.side-bar');
  await app.clickMenuItem('cache.prune');
  await expect(cache).toContainText('Nothing is cached');
});
