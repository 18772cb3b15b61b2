import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('a draft is reviewed, applied in part, refused where it is stale, and undone', async ({
  app,
  folder,
}) => {
  writeFiles(folder, { 'depth.txt': 'shallow\n', 'old.txt': 'old', 'port.txt': 'Brest' });
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const changes = app.region('Changes');
  await app.setScript(
    '"deep\\n" | save -f depth.txt; "new" | save new.txt; rm old.txt; "Dover" | save -f port.txt',
  );
  await app.dialogs.choose(folder);
  await app.button('Try on a Folder…').click();
  await expect(changes.getByRole('option')).toHaveText([
    /changed\s*depth/,
    /added\s*new/,
    /deleted\s*old/,
    /changed\s*port/,
  ]);
  await expect(changes.locator('.monaco-diff-editor')).toContainText(
    /shallow.*deep|deep.*shallow/s,
  );
  expect(read('depth.txt')).toBe('shallow\n');

  writeFiles(folder, { 'port.txt': 'Hobart' });
  await changes.getByTitle('Include new.txt').click();
  // F6 passes over the terminal, which lies unseen behind the changes.
  await app.region('Editor').locator('.view-lines').click();
  for (const key of ['F6', 'Space', 'ArrowDown', 'Space']) await app.press(key);
  await app.button('Apply 3 of 4').click();
  await expect(changes).toContainText(/Applied 2 changes.*port\.txt was left alone/);
  await expectAccessible(app.page, '.change-outcome, .change-bar, .change-list');
  expect(['depth.txt', 'new.txt', 'old.txt', 'port.txt'].map(read)).toEqual([
    'deep\n',
    'new',
    'old',
    'Hobart',
  ]);

  await app.button('Undo').click();
  await expect(changes).toContainText('Undid 2 changes');
  expect(read('depth.txt')).toBe('shallow\n');
  expect(readdirSync(folder)).not.toContain('new.txt');

  await app.dialogs.answer('Cancel');
  await app.closeWindow();
  await expect
    .poll(() => app.dialogs.asked())
    .toEqual(['Discard the changes that you have not applied?']);
  await expect(changes.getByRole('option')).toHaveCount(4);
});

test("an ordinary run's files can be saved", async ({ app, folder }) => {
  await app.setScript('"kept" | save note.txt');
  await app.run();
  await app.section('Changes (1)').click();
  await app.dialogs.choose(folder);
  await expect(app.button('Save all…')).toBeEnabled();
  await app.command('Keep the Ticked Changes');
  await expect(app.region('Changes')).toContainText('Saved 1 file');
  expect(readFileSync(join(folder, 'note.txt'), 'utf8')).toBe('kept');
});
