import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { redirectProviders } from '../testing/environment';
import { writeFiles } from '../testing/files';
import { startGitServer } from '../testing/git-server';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('a project shows its files, runs nothing unasked, and gives its scripts its dependencies', async ({
  launch,
  folder,
}) => {
  const server = await startGitServer();
  server
    .repository('sea/tides')
    .commit({ 'mod.nu': '# How deep it is\nexport def depth [] { 42 }' }, 'v1');
  const manifest = '{ package: { name: harbour, nu-version: "0.115.1" } } # ours\n';
  writeFiles(folder, { 'nupackage.nuon': manifest, 'bin/report.nu': 'use tides; tides depth' });
  const app = await launch({
    args: [`--open=${join(folder, 'bin')}`],
    env: redirectProviders(server.url),
  });
  const view = app.region('Project');
  const item = (name: string) => view.getByRole('treeitem', { name, exact: true });
  await expect(view).toContainText('harbourNushell 0.115.1');
  await expect(view).toContainText('Nothing of this project is fetched or run until you agree.');

  await test.step('the tree follows the disk, and opens any text', async () => {
    writeFiles(folder, { 'notes.txt': 'high water at noon' });
    await item('notes.txt').click();
    await expect(app.code).toHaveText('high water at noon');
    await expect(app.button('Run')).toBeHidden();
    await item('notes.txt').press('Home');
    await app.press('ArrowRight');
    await expect(item('report.nu')).toBeVisible();
    await app.press('ArrowDown');
    await app.press('Enter');
    await expect(app.code).toHaveText('use tides; tides depth');
    rmSync(join(folder, 'notes.txt'));
    await expect(item('notes.txt')).toBeHidden();
  });

  await test.step('a dependency is fetched only after the user agrees', async () => {
    async function add(examines = false): Promise<void> {
      await app.button('Add a Dependency…').click();
      await app.page.getByPlaceholder('Search, or paste a source').fill('sea/tides');
      if (examines) await expectAccessible(app.page, '[role=dialog]');
      await app.press('Enter');
    }
    await app.dialogs.answer('Cancel');
    await add(true);
    await expect.poll(() => app.dialogs.asked()).toEqual([`Run the code in ${folder}?`]);
    expect(server.requests).toEqual([]);
    await app.dialogs.answer('Run Its Code');
    await app.button('Allow its code to run…').click();
    await expect(view).not.toContainText('until you agree');
    await add();
    await expect(view.getByRole('list', { name: 'Dependencies' })).toContainText('tidesv1');
    await app.run();
    await expect(app.terminal).toHaveText('42');
    // The server is replaced a moment after the dependencies change.
    await expect(async () => {
      await app.page.mouse.move(0, 0);
      await app.code.getByText('depth').hover();
      await expect(app.page.getByText('How deep it is')).toBeVisible({ timeout: 2000 });
    }).toPass();
  });

  await test.step('a stale lock is mended, and the agreement withdrawn', async () => {
    const added = readFileSync(join(folder, 'nupackage.nuon'), 'utf8');
    writeFiles(folder, { 'nupackage.nuon': added.replace('tides:', 'currents:') });
    await expect(view).toContainText('quiver.lock is stale. It lacks currents.');
    await expectAccessible(app.page, '.side-bar');
    await app.button('Install').click();
    await expect(view).toContainText('Removed tides.');
    await app.button('Remove currents').press('Enter');
    await expect(view).toContainText('Removed currents.');
    expect(readFileSync(join(folder, 'nupackage.nuon'), 'utf8')).toBe(manifest);
    await app.button("Stop Allowing the Project's Code to Run").click();
    await expect(view).toContainText('until you agree');
  });
  await server.close();
});
