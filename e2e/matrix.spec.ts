import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { provideVersion } from './support/shells';

test('a script runs on every version, declares its range, is bisected and is stopped', async ({
  home,
  launch,
}) => {
  for (const version of ['0.101.0', '0.107.0']) await provideVersion(version, home);
  const app = await launch();
  const { page } = app;
  const forecast = page.getByRole('status', { name: 'Forecast' });
  const conclusion = page.getByRole('status', { name: 'Conclusion' });
  const tiles = page.locator('.version-grid > button');
  await app.setScript('{A: 1} | get a');
  await app.section('Versions').click();

  await app.field('Range of versions').fill('soon');
  await expect(forecast).toContainText('is not a Nushell version');
  await app.field('Range of versions').fill('0.101.0 || 0.108.0');
  await expect(forecast).toHaveText('2 versions, 1 download');
  await app.field('Range of versions').fill('');
  await expect(forecast).toHaveText('3 installed versions');

  await app.button('Run on all versions').click();
  await expect(conclusion).toContainText('Works on 1 of 3: 0.101.0');
  await expect(tiles).toHaveText([/^0\.101\.0Aok · \d/, /^0\.107\.0Bexit 1/, /^0\.115\.1.exit 1/]);
  await expect(app.region('Output of the version')).toContainText('Error');
  await expectAccessible(app.page, '.matrix');

  await app.button('Set as nu-version').click();
  await expect(app.code).toContainText('nu-version: "0.101.0"');
  await expect(forecast).toHaveText('1 version from the header, no downloads');
  await app.code.click();
  await app.press('ControlOrMeta+z');
  await expect(app.code).toHaveText('{A: 1} | get a');

  await app.clickMenuItem('run.bisect');
  await expect(app.field('Good version')).toBeFocused();
  await app.field('Bad version').selectOption('0.115.1');
  await app.button('Find the change').click();
  await expect(conclusion).toContainText('It works on 0.101.0, and fails (exit 1) on 0.107.0.');
  await expect(conclusion).toContainText('0.102 to 0.106');
  await expectAccessible(app.page, '.matrix');

  await app.setScript('sleep 1hr');
  await app.section('Range').click();
  await app.button('Run on all versions').click();
  await expect(tiles.first()).toContainText('running');
  await app.button('Stop trying').click();
  await expect(conclusion).toContainText('Stopped');
  await expect(tiles.first()).toContainText('stopped');
});
