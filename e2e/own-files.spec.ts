import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resourcePath } from '../src/main/store/installation';
import { expect, test } from './support/fixtures';

test('saving a bundled lesson asks for another place', async ({ launch, folder }) => {
  const [bundled, copy] = [resourcePath('lessons', '01-pipelines.md'), join(folder, 'mine.md')];
  const app = await launch({ args: [`--open=${bundled}`] });
  await expect(app.page.getByRole('region', { name: /^Exercise: / }).first()).toBeVisible();
  await app.dialogs.choose(copy);
  await app.press('ControlOrMeta+s');
  await expect(app.page.getByRole('tab', { name: /mine\.md/ })).toBeVisible();
  expect(readFileSync(copy)).toEqual(readFileSync(bundled));
});
