import { declaringTides, releaseTides } from '../testing/plugins';
import { startGitHub } from '../testing/release-servers';
import { expect, test } from './support/fixtures';

test('a plugin without a checksum runs only after the user insists in a dialog', async ({
  launch,
}) => {
  const github = await startGitHub();
  releaseTides(github, 'v1', { checksum: 'none' });
  const app = await launch({
    env: { TIDEPOOL_GITHUB_API: github.url, npm_config_noproxy: '127.0.0.1' },
  });
  await app.setScript(`# /// tidepool\n# { ${declaringTides('v1')} }\n# ///\n(tide height) * 6`);
  await app.clickMenuItem('run.start');
  await expect(app.page.getByText('published without a checksum')).toBeVisible();

  await app.dialogs.answer('Cancel');
  await app.button('Use it anyway…').click();
  await expect
    .poll(() => app.dialogs.asked())
    .toEqual(['Use the plugin nu_plugin_tides unverified?']);
  expect(github.requests.filter(({ url }) => url?.startsWith('/download'))).toEqual([]);

  await app.dialogs.answer('Use Unverified');
  await app.button('Use it anyway…').click();
  await expect(app.terminal).toHaveText('42');
  await github.close();
});
