import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_NU_VERSION } from '../src/main/shells/default-version';
import { writeFiles } from '../testing/files';
import { imitationNu, type NpmRegistry, serve, startNpmRegistry } from '../testing/release-servers';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

let registry: NpmRegistry;
const env = () => ({ npm_config_registry: registry.url });

test.beforeEach(async () => void (registry = await startNpmRegistry()));
test.afterEach(() => registry.close());

test('installs with progress, cancels, refuses a corrupt download and removes', async ({
  launch,
}) => {
  const { path, archive } = registry.publish('0.99.0');
  const app = await launch({ env: env() });
  const installed = app.page.getByRole('list', { name: 'Installed' }).getByRole('listitem');
  await expect(app.button(`nu ${DEFAULT_NU_VERSION}`)).toBeVisible();
  expect(registry.requests).toHaveLength(0);
  await app.button('Versions').click();
  await expect(installed).toHaveText([new RegExp(`${DEFAULT_NU_VERSION}default[\\d.]+ MB`)]);

  registry.routes.set(path, (_, response) => {
    response.writeHead(200, { 'content-length': archive.length }).write(archive.subarray(0, 100));
  });
  await app.button('Install 0.99.0').click();
  await expect(app.page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel 0.99.0').click();
  await expect(app.button('Install 0.99.0')).toBeVisible();
  await expect(app.alert).toHaveCount(0);

  registry.routes.set(path, serve('not the archive'));
  await app.button('Install 0.99.0').click();
  await expect(app.alert).toContainText('checksum');
  await expectAccessible(app.page, '.side-bar, .notifications');
  await app.button('Dismiss').click();

  registry.routes.set(path, serve(archive));
  await app.button('Install 0.99.0').click();
  await expect(installed).toHaveCount(2);
  await app.button('Remove 0.99.0').click();
  await expect(installed).toHaveCount(1);
});

test('warns of a source that fails, and takes a nu of the user’s own', async ({
  launch,
  folder,
}) => {
  registry.routes.clear();
  writeFiles(folder, { nu: imitationNu('0.105.2') });
  chmodSync(join(folder, 'nu'), 0o755);
  const app = await launch({ env: env() });
  await app.clickMenuItem('view.versions');
  await expect(app.page.locator('.notice')).toContainText('npm registry');

  await app.dialogs.choose(join(folder, 'nu'));
  await app.button('Add your own nu…').click();
  await app.clickMenuItem('run.chooseVersion');
  await expect(app.page.getByRole('menuitemradio', { name: /^0\.105\.2/ })).toBeVisible();
  await expectAccessible(app.page, '.version-picker');
  await app.press('Escape');
  await app.chooseVersion('0.105.2');
  await app.button('Forget your 0.105.2').click();
  await expect(app.button(`nu ${DEFAULT_NU_VERSION}`)).toBeVisible();
});
