import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

const PAGE =
  '# Pools\n\n```nu\nlet depth = 21\n```\n\n```nu\nif {\n```\n\n```nu\n[{depth: $depth}]\n# => stale\n```\n';

test('a page runs in place, is edited, presented, refreshed and converted', async ({
  launch,
  folder,
}) => {
  const path = join(folder, 'pools.md');
  writeFiles(folder, { 'pools.md': PAGE });
  const app = await launch({ args: [`--open=${path}`] });
  const fence = (line: number) => app.page.getByRole('group', { name: `Fence on line ${line}` });
  await expect(fence(11).getByLabel('Saved output')).toHaveText('stale');

  await app.field('Code on line 3').fill('let depth = 42');
  await app.field('Code on line 11').press('ControlOrMeta+Enter');
  await expect(fence(11).getByLabel('Output', { exact: true })).toContainText('42');
  await expect(fence(11).getByRole('status')).toContainText('nu 0.115.1');
  await fence(11).getByRole('radio', { name: 'Value' }).click();
  await expect(fence(11).getByRole('columnheader', { name: 'depth' })).toBeVisible();
  await expectAccessible(app.page, '.document');

  await app.button('Present').click();
  await app.press('ArrowRight');
  await expect(app.page.getByRole('toolbar', { name: 'Presentation' })).toContainText('2 of 3');
  await app.press('Enter');
  await expect(fence(7)).toContainText('pools.md:8');
  await expectAccessible(app.page, '.document');
  await app.press('Escape');

  await app.button('Edit').click();
  await app.setScript('# Coves\n\n```nu\n6 * 7\n```\n');
  await expect(app.region('Page').getByRole('heading')).toHaveText('Coves');
  await app.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path, 'utf8')).toContain('Coves');
  await expect(app.tab('pools.md')).toBeVisible();
  await app.command('Refresh the Page’s Outputs…');
  await app.button('Write').click();
  await expect(fence(3).getByLabel('Saved output')).toHaveText('42');
  await app.command('Convert Between Script and Page');
  await expect(app.code).toContainText('# # Coves');
});
