import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { provideShell } from '../testing/shells';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

const TESTS = `use std/assert
use ../kit.nu *

#[test]
def doubles [] { print "high water"; assert equal (twice 2) 4 }

#[test]
def "reads the depth" [] {
  assert equal (open depth.txt) "12"
}

#[test]
def logs [] { "ebb" | save --force log.txt }

#[ignore]
def someday [] { }
`;

test('runs tests, leads to a failure, and runs them again in a copy and across versions', async ({
  launch,
  folder,
  home,
}) => {
  writeFiles(folder, {
    'kit.nu': 'export def twice [n: int] { $n * 2 }',
    'depth.txt': '11',
    'tests/test_kit.nu': TESTS,
  });
  await provideShell('0.101.0', home);
  const app = await launch({ args: [`--open=${folder}`] });
  const summary = app.page.getByRole('status', { name: 'Test results' });
  const row = (name: string) => app.page.getByRole('treeitem').filter({ hasText: name });
  const result = app.region('Result');
  const ended = async (text: string) => {
    await expect(summary).toContainText(text);
    await expect(summary).toHaveAttribute('aria-busy', 'false');
  };

  await expect(app.page.getByText('kit.nu', { exact: true })).toBeVisible();
  await app.dialogs.answer('Run Its Code');
  await app.command('Show Tests');
  await expect(summary).toHaveText('4 tests');
  expect(await app.dialogs.asked()).toEqual([]);
  await app.button('Run').click();
  await ended('1 passed, 2 failed, 1 skipped on 0.115.1');
  expect(await app.dialogs.asked()).toEqual([`Run the code in ${folder}?`]);

  await result.getByRole('button', { name: 'tests/test_kit.nu:9' }).click();
  await expect(app.page.locator('.active-line-number')).toHaveText('9');
  await app.page.getByRole('tab', { name: /^Tests of/ }).click();
  await row('reads the depth').click();
  await app.press('ArrowUp');
  await expect(result).toContainText('high water');
  await expect(row('doubles')).toContainText(/\d ms/);

  writeFileSync(join(folder, 'depth.txt'), '12');
  await app.button('Run Failed Tests').click();
  await ended('2 passed, 1 failed, 1 skipped');
  await row('logs').click();
  await expectAccessible(app.page, '.tests');
  await app.button('Run in a copy').click();
  await ended('3 passed, 1 skipped');
  await app.section('Changes (1)').click();
  await expect(app.option(/log\.txt/)).toBeVisible();
  expect(existsSync(join(folder, 'log.txt'))).toBe(false);
  await app.section('Result').click();

  await app.command('Test Across Versions…');
  await app.field('Range of versions').fill('0.101.0 || 0.115.1');
  await app.press('Enter');
  await ended('6 passed, 2 skipped on 2 versions');
  await expect(row('doubles').getByRole('img', { name: 'passed on 0.101.0' })).toBeVisible();
  await expectAccessible(app.page, '.tests');

  const file = join(folder, 'tests/test_kit.nu');
  writeFileSync(file, readFileSync(file, 'utf8').replace('print "high water"', 'sleep 1hr'));
  await row('doubles').click();
  await app.press('Space');
  await expect(row('doubles').getByRole('img', { name: 'running on 0.101.0' })).toBeVisible();
  await app.button('Stop').click();
  await ended('4 passed, 2 skipped, 2 not run');
});
