import { resolve } from 'node:path';
import { startGitServer } from '../testing/git-server';
import { expect, test } from './support/fixtures';
import { publishTides } from './support/tides-registry';

const imagePath = (name: string): string => resolve(__dirname, `../docs/images/${name}.png`);

test('the welcome script after a run', async ({ app }) => {
  await app.resize(1360, 840);
  await app.press('ControlOrMeta+b');
  await app.run();
  for (const colorScheme of ['light', 'dark'] as const) {
    await app.page.emulateMedia({ colorScheme });
    await expect(app.page.locator('.monaco-editor').first()).toContainClass(
      colorScheme === 'dark' ? 'vs-dark' : 'vs',
    );
    await app.page.screenshot({ path: imagePath(`timeline-${colorScheme}`) });
  }
});

test('a command of a module after a run', async ({ launch }) => {
  const server = await startGitServer();
  publishTides(server);
  const app = await launch({
    env: {
      GIT_CONFIG_KEY_0: `url.${server.url}.insteadOf`,
      GIT_CONFIG_VALUE_0: 'https://git.example/',
    },
    args: ['--open-source=https://git.example/shore/tides'],
  });
  await app.resize(1360, 880);
  await app.button('Modules').click();
  await app.option('forecast').click();
  await app.button('Halifax').click();
  await app.field('--step').fill('2');
  await app.field('Unit of --step').selectOption('hr');
  await app.run();
  await app.button('Save run…').click();
  await app.enter('Halifax today');
  await expect(app.button('Halifax today')).toBeVisible();
  for (const colorScheme of ['light', 'dark'] as const) {
    await app.page.emulateMedia({ colorScheme });
    await app.page.screenshot({ path: imagePath(`module-${colorScheme}`) });
  }
  await server.close();
});
