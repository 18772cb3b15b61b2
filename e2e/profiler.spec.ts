import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
import type { App } from './support/app';
import { expect, test } from './support/fixtures';
import { provideVersion } from './support/shells';

const rowOf = (app: App, text: string) => app.page.getByRole('row').filter({ hasText: text });

test('a deep profile leads from the chart into a module, and is saved and opened', async ({
  launch,
  folder,
}) => {
  writeFiles(folder, {
    'survey.nu': 'use gauge.nu\n\ngauge settle\n\nfor n in 1..3 { sleep 10ms }',
    'gauge.nu': 'export def settle [] {\n  sleep 300ms\n}',
    'other.json': '{"tides": []}',
  });
  const app = await launch({ args: [`--open=${join(folder, 'survey.nu')}`] });
  const chart = app.page.getByRole('application', { name: 'Flame chart' });
  const chosen = app.page.getByRole('status', { name: 'Chosen bar' });
  await expect(app.code).toContainText('gauge settle');
  await app.button('Profile Every Call').click();
  await expect(app.status).toContainText('exit 0');
  await expect(app.region('Timeline')).toContainText('slowed by deep profiling');
  await expect(chosen).toContainText(/Before the script: .*start/);
  await expect(app.region('Timeline')).toContainText(/Memory peak [\d.]+ MB/);
  await expect(app.page.locator('.line-heat-4')).toHaveCount(1);

  await test.step('search, keys and the pointer', async () => {
    await app.field('Find in the chart').fill('sleep');
    await expect(app.region('Timeline')).toContainText('5 found');
    await app.press('Enter');
    await expect(chosen).toContainText(/^sleep .* gauge\.nu:2$/);
    await chart.press('ArrowUp');
    await expect(chosen).toContainText(/settle .* custom command · survey\.nu:3$/);
    await chart.press('f');
    await expect(app.button('Show the whole run')).toBeEnabled();

    const thirdRow = { x: 300, y: 65 };
    await chart.hover({ position: thirdRow });
    await expect(app.page.getByRole('tooltip')).toContainText('gauge.nu:2');
    await chart.click({ position: thirdRow });
    await expect(app.code).toContainText('export def settle');
    await expectAccessible(app.page, '.work-area .pane');
    await expect(app.page.getByText('as it ran, read-only')).toBeVisible();
    await app.button('Back to the script').click();
    await expect(app.code).toContainText('use gauge.nu');
  });

  await test.step('the table of commands', async () => {
    await app.section('Commands').click();
    const first = app.page.getByRole('row').nth(1).getByRole('cell');
    await expect(first).toContainText(['sleep', 'built-in', '4']);
    await app.button('Command').click();
    await expect(first.first()).toContainText('settle');
    await expectAccessible(app.page, '[aria-label=Timeline]');
  });

  await test.step('files', async () => {
    for (const [title, file, content] of [
      ['Export for speedscope…', 'speedscope.json', 'speedscope.app/file-format-schema'],
      ['Export as Chrome Trace…', 'trace.json', 'traceEvents'],
      ['Export Instrumented Script…', 'timed.nu', 'gauge settle'],
      ['Save Profile…', 'profile.json', 'gauge settle'],
    ] as const) {
      await app.dialogs.choose(join(folder, file));
      await app.command(title);
      await expect(() =>
        expect(readFileSync(join(folder, file), 'utf8')).toContain(content),
      ).toPass();
    }
    await app.command('Open a Saved Profile…');
    await expect(app.tab('profile.json')).toBeVisible();
    await expect(chart).toBeVisible();
    await expect(app.region('Profiled script')).toContainText('gauge settle');

    await app.dialogs.choose(join(folder, 'other.json'));
    await app.command('Open a Saved Profile…');
    await expect(app.alert).toContainText('profile');
  });
});

test('repeated runs are compared across an edit, a version and the history', async ({
  app,
  home,
}) => {
  await provideVersion('0.101.0', home);
  const sides = app.page.locator('.compare-sides');
  await app.setScript('let depth = 1\n\nsleep 1ms # wait');
  await app.section('Compare').click();
  await app.field('Number of runs').fill('4');
  await app.button('Repeat').click();
  await expect(sides).toContainText('Now: 4 runs');
  await app.button('Keep as Baseline').click();
  await expect(rowOf(app, 'sleep 1ms')).toContainText('only noise');

  await app.setScript('print new\n\nlet depth = 1\n\nsleep 400ms # wait');
  await app.button('Repeat').click();
  await expect(rowOf(app, 'sleep 400ms')).toContainText('slower');
  await expect(rowOf(app, 'print new')).toContainText('new block');
  await expectAccessible(app.page, '[aria-label=Timeline]');

  await app.button('Clear the Baseline').click();
  await app.button('Compare with').click();
  await app.page.getByRole('menuitem', { name: 'A past run' }).press('ArrowRight');
  await expectAccessible(app.page, '[role=menu]');
  await app.page
    .getByRole('menuitem', { name: /nu 0\./ })
    .nth(4)
    .press('Enter');
  await expect(sides).toContainText('Baseline: 4 runs');
  await expect(rowOf(app, 'sleep 400ms')).toContainText('slower');

  const compareWithOlder = async () => {
    await app.button('Compare with').click();
    await app.page.getByRole('menuitem', { name: 'Another Nushell' }).press('ArrowRight');
    await app.page.getByRole('menuitem', { name: '0.101.0' }).press('Enter');
  };
  await app.setScript('let wait = if (version).minor < 107 { 400ms } else { 1ms }\n\nsleep $wait');
  await compareWithOlder();
  await expect(sides).toContainText('Baseline: 4 runs on nu 0.101.0');
  await expect(sides).toContainText('Now: 4 runs on nu 0.115.1');
  await expect(rowOf(app, 'sleep $wait')).toContainText('faster');

  await app.setScript('{A: 1} | get a');
  await compareWithOlder();
  await expect(sides).toContainText('Baseline: 1 run on nu 0.101.0');
  await expect(app.region('Timeline')).toContainText('Run 2 of 8 did not end well');
});
