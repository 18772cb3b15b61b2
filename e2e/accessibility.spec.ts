import AxeBuilder from '@axe-core/playwright';
import { writeTaskProject } from '../testing/task-project';
import { expect, test } from './support/fixtures';

test('axe finds no serious violation in the main views, light or dark', async ({
  launch,
  folder,
}) => {
  writeTaskProject(folder);
  const app = await launch({ args: [`--open=${folder}`] });
  const found: string[] = [];
  async function examine(view: string, colorScheme: 'light' | 'dark'): Promise<void> {
    await app.page.emulateMedia({ colorScheme });
    // The editor and the terminal take their colours a frame later.
    await app.page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
    // Electron cannot open the blank page in which axe would otherwise finish.
    const { violations } = await new AxeBuilder({ page: app.page }).setLegacyMode().analyze();
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        found.push(`${view}, ${colorScheme}: ${id} at ${nodes.map(({ target }) => target)}`);
  }
  const both = async (view: string) => {
    await examine(view, 'light');
    await examine(view, 'dark');
  };
  await app.dialogs.answer('Run Its Code');
  await app.command('Open Task Panes');
  await app.button('Show Its Tasks…').click();
  await app.button('Start lint').click();
  await expect(app.status).toContainText('exit 0');
  await both('tasks');
  await app.command('Show Call Graph');
  await expect(app.region('Call graph')).toContainText('untested');
  await both('graph');
  await app.command('Open the Welcome Script');
  await expect(app.code).toContainText('Welcome');
  await app.button('History').click();
  await app.run();
  await both('script');
  await app.command('Continue the Course');
  await app.button('Check').click();
  await expect(app.region('Expected')).toBeVisible();
  await both('lesson');
  await app.command('Nushell Reference');
  await app.command('Show Versions');
  await app.field('Search commands').fill('math sum');
  await expect(app.region('math sum').locator('code span').first()).toBeVisible();
  await both('reference');
  expect(found).toEqual([]);
});
