import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { makeLink } from '../src/main/sharing/link';
import { startGitServer } from '../testing/git-server';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { publishTides } from './support/tides-registry';

const MARKUP = '</pre><img src=x onerror=alert(1)>';

test('a link is shown before it opens, and a run is exported as a page of text', async ({
  launch,
  folder,
}) => {
  const text = `# \u202e\nprint "${MARKUP}"\n\n6 * 7`;
  const app = await launch({ args: [makeLink({ kind: 'script', name: 'sent.nu', text })] });
  await expect(app.region('sent.nu')).toContainText('‹U+202E›');
  await expect(app.tab('sent.nu')).toBeHidden();
  await expectAccessible(app.page, '.link-dialog');
  await app.button('Open in a Tab').click();
  await expect(app.code).toContainText('6 * 7');
  await expect(app.status).not.toContainText('exit');

  await app.run();
  const file = join(folder, 'sent.html');
  await app.dialogs.choose(file);
  await app.command('Export as Page…');
  await expect.poll(() => existsSync(file)).toBe(true);
  const shown = await app.electron.evaluate(async ({ BrowserWindow }, file) => {
    const viewer = new BrowserWindow({ show: false, webPreferences: { partition: 'viewer' } });
    await viewer.loadFile(file);
    return viewer.webContents
      .executeJavaScript(
        `['pre', 'tr', 'img, script, link'].map((kind) => [...document.querySelectorAll(kind)].map((one) => one.textContent))`,
      )
      .finally(() => viewer.destroy());
  }, file);
  expect(shown).toEqual([
    [text.replace('\u202e', '‹U+202E›'), `${MARKUP}\n42`],
    [expect.stringContaining('print'), expect.stringContaining('6 * 7')],
    [],
  ]);
});

test("a form's command travels in a link, pinned to its commit", async ({ launch }) => {
  const server = await startGitServer();
  const { tides } = publishTides(server);
  const app = await launch({ args: [`--open-source=${tides.url}`] });
  await app.option('forecast').click();
  await app.button('Halifax').click();
  await app.command('Copy Link');
  await app.button('Done').click();
  await app.clickMenuItem('sharing.openLink');
  await app.field('Link').fill(await app.clipboard());
  await app.press('Enter');
  await expect(app.region('A module’s command')).toContainText(/--rev \w{40} .*forecast Halifax/);
  await app.button('Open in a Tab').click();
  await app.run();
  await expect(app.terminal).toContainText('Halifax');
  await server.close();
});
