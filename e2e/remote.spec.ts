import { readLink } from '../src/main/sharing/link';
import { type GitServer, startGitServer } from '../testing/git-server';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

const module = (edition: string) => ({
  'tides/mod.nu': `
export def "count up" [n: int, --unit: string] { $"${edition} ($n + 1) ($unit)" }
export def fail [] { error make {msg: aground} }
export def mirror [] { $in | str reverse }
`,
});

let server: GitServer;
let url: string;
let newestCommit: string;

test.beforeAll(async () => {
  server = await startGitServer();
  const repository = server.repository('shore/tides');
  repository.commit(module('old'), 'v0.9.0');
  newestCommit = repository.commit(module('new'), 'v0.10.0');
  url = repository.url;
});
test.afterAll(() => server.close());

test('runs a command from a git repository, and shows what it resolved', async ({ app }) => {
  await app.button('Run a Remote Command…').click();
  const address = app.page.getByRole('textbox', { name: 'Address' });
  await expect(address).toBeFocused();
  await app.enter(`${url} count up 41 --unit "sea miles"`);

  await expect(app.terminal).toHaveText('new 42 sea miles');
  await expect(app.tab('tides')).toBeVisible();
  const resolved = app.page.getByRole('region', { name: 'Resolved' });
  await expect(resolved).toContainText('v0.10.0');
  await expect(resolved).toContainText(newestCommit.slice(0, 7));
  await expect(app.status).toContainText('exit 0');
  await expectAccessible(app.page, '.command-form');
  await app.clickMenuItem('sharing.copyLink');
  await app.button('Done').click();
  await expect(address).toBeFocused();
  expect(readLink(await app.clipboard())).toMatchObject({
    module: { source: url },
    words: ['count', 'up', '41', '--unit', 'sea miles'],
  });

  await address.fill(`--tag v0.9.0 ${url} count up 1 --unit m`);
  await app.run();
  await expect(app.terminal).toHaveText('old 2 m');

  await address.fill(`${url} fail`);
  await app.run('exit 1');
  await expect(app.terminal).toContainText('aground');
  await expect(app.terminal).not.toContainText('__tidepool');

  await address.fill(`${url} mirror`);
  await app.page.getByRole('textbox', { name: 'Pipeline input' }).fill('drawer');
  await app.run();
  await expect(app.terminal).toHaveText('reward');

  await address.fill(`${url}@v0.9.0`);
  await address.press('Enter');
  await expect(app.page.getByRole('combobox', { name: 'Tag' })).toHaveValue('v0.9.0');
});

test('explains a bad address, tag, command or argument', async ({ app }) => {
  await app.button('Run a Remote Command…').click();
  for (const [line, explanation] of [
    [`${url} "count`, 'quote is never closed'],
    [`${url}@v7 mirror`, 'v7'],
    [`${url} ebb`, 'count up'],
    [`${url} count up many`, 'many'],
  ] as const) {
    await app.page.getByRole('textbox', { name: 'Address' }).fill(line);
    await app.run('could not run');
    await expect(app.alert).toContainText(explanation);
  }
});
