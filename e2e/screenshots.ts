import { join, resolve } from 'node:path';
import { writeFiles } from '../testing/files';
import { startGitServer } from '../testing/git-server';
import type { App } from './support/app';
import { expect, test } from './support/fixtures';
import { publishTides } from './support/tides-registry';

const imagePath = (name: string): string => resolve(__dirname, `../docs/images/${name}.png`);

async function inBothSchemes({ page }: App, name: string): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const other = colorScheme === 'dark' ? 'vs' : 'vs-dark';
    await expect(page.locator(`.monaco-editor.${other}`)).toHaveCount(0);
    await page.screenshot({ path: imagePath(`${name}-${colorScheme}`) });
  }
}

test('the welcome script after a run', async ({ app }) => {
  await app.resize(1360, 840);
  await app.press('ControlOrMeta+b');
  await app.run();
  await inBothSchemes(app, 'timeline');
});

test('a deep profile', async ({ launch, folder }) => {
  writeFiles(folder, {
    'gauge.nu': [
      'export def read [port: string] {\n  connect\n  0..23 | each {|hour| height $hour } | wrap height | insert port $port\n}',
      'def connect [] { sleep 150ms }',
      'def height [hour: int] { 0.3 + ($hour * 60 mod 744 - 372 | math abs) / 103 }',
    ].join('\n\n'),
    'survey.nu': [
      'use gauge.nu',
      'let readings = [Brest Dover Halifax Hobart]\n| each {|port| gauge read $port }\n| flatten',
      '# Wait for the archive.\n^sleep 0.2',
      '$readings\n| group-by port\n| items {|port, rows| {\n    port: $port\n    high: ($rows.height | math max)\n} }',
    ].join('\n\n'),
  });
  const app = await launch({ args: [`--open=${join(folder, 'survey.nu')}`] });
  await app.resize(1360, 840);
  await app.press('ControlOrMeta+b');
  await app.button('Profile Every Call').click();
  await expect(app.page.locator('.line-heat').first()).toBeVisible();
  await app.page.getByRole('application').hover({ position: { x: 520, y: 103 } });
  await inBothSchemes(app, 'profiler');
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
  await inBothSchemes(app, 'module');
  await server.close();
});

test('the changes of a draft', async ({ launch, folder }) => {
  writeFiles(folder, {
    'tidy.nu': [
      '# Convert the readings to metres, and drop the old export.',
      'open readings.csv',
      '| update height { $in * 0.3048 | math round --precision 2 }',
      '| collect',
      '| save --force readings.csv',
      '',
      'rm export.tmp',
      '',
      '"#!/bin/sh\\nnu tidy.nu\\n" | save refresh.sh',
      '^chmod +x refresh.sh',
    ].join('\n'),
    'harbour/readings.csv': 'port,height\nBrest,18.4\nDover,21.0\nHalifax,6.2\nHobart,4.1\n',
    'harbour/export.tmp': 'stale\n',
  });
  const app = await launch({ args: [`--open=${join(folder, 'tidy.nu')}`] });
  await app.resize(1200, 760);
  await app.press('ControlOrMeta+b');
  await app.dialogs.choose(join(folder, 'harbour'));
  await app.button('Try on a Folder…').click();
  await app.region('Changes').getByText('readings.csv').click();
  await expect(app.page.locator('.line-insert').first()).toBeVisible();
  await inBothSchemes(app, 'changes');
});

const SHORE = {
  'nupackage.nuon': '{ package: { name: "shore", version: "0.3.0" } }',
  'data/readings.csv': 'port,feet\nBrest,18.4\nDover,21.0\nHalifax,6.2\n',
  'shore/mod.nu': [
    '@example "ten feet" { metres 10 } --result 3.05',
    'export def metres [feet: number] { $feet * 0.3048 | rounded }',
    'def rounded [] { math round --precision 2 }',
    'export def readings [] { open data/readings.csv | insert metres { metres $in.feet } }',
    'export def highest [] { readings | sort-by metres | last }',
    'export def publish [url: string] { readings | to json | http post $url }',
    'export def export-csv [] { readings | save out.csv }',
  ].join('\n'),
  'toolkit.nu': [
    'use shore',
    '# Print every reading\nexport def report [] { shore readings }',
    '# Check that each file parses\nexport def lint [] { ls **/*.nu | select name | insert parses { nu-check $in.name } }',
  ].join('\n'),
  'tests/test_shore.nu': [
    'use std/assert\nuse std/testing *\nuse ../shore *',
    '@test\ndef "reads every port" [] { assert length (readings) 3 }',
    '@test\ndef "finds the highest" [] {\n    assert equal (highest).port Brest\n}',
  ].join('\n'),
};

test("a project's tasks, tests and call graph", async ({ launch, folder }) => {
  const root = join(folder, 'shore');
  writeFiles(root, SHORE);
  const app = await launch({ args: [`--open=${root}`] });
  await app.resize(1360, 800);
  await app.dialogs.answer('Run Its Code');
  await app.button('Open Task Panes').click();
  await app.button('Show Its Tasks…').click();
  await app.button('Start lint').click();
  await expect(app.region('lint')).toContainText('toolkit.nu');
  await app.press('ControlOrMeta+Shift+d');
  await expect(app.option(/^REPL/)).toBeVisible();
  await app.enter('REPL');
  await expect(app.region('REPL').locator('.xterm-rows')).toContainText('>');
  // The usual prompt would show the temporary folder and the time.
  await app.enter('$env.PROMPT_COMMAND = "shore"; $env.PROMPT_COMMAND_RIGHT = ""; clear');
  await expect(app.region('REPL')).not.toContainText(folder);
  await app.enter('readings');
  await expect(app.region('REPL')).toContainText('Halifax');
  await inBothSchemes(app, 'tasks');

  await app.command('Run All Tests');
  await expect(app.page.getByRole('status', { name: 'Test results' })).toContainText('2 passed');
  await inBothSchemes(app, 'tests');

  await app.command('Show Call Graph');
  await expect(app.page.getByLabel('readings calls metres')).toBeAttached();
  await inBothSchemes(app, 'graph');
});

test('a lesson with a wrong answer, and presented', async ({ app }) => {
  await app.resize(1360, 880);
  await app.command('Continue the Course');
  await app.page.getByRole('button', { name: /^Next: / }).click();
  await expect(app.page.getByRole('tab', { name: /^02/ })).toBeVisible();
  await app.button('Run').click();
  await expect(app.page.getByRole('group', { name: 'Output', exact: true }).first()).toBeVisible();
  await inBothSchemes(app, 'page');
  const exercise = app.page.locator('.exercise').first();
  await exercise.getByRole('button', { name: 'Check' }).click();
  await expect(app.region('Expected')).toBeVisible();
  await exercise.getByRole('button', { name: 'Hint' }).click();
  await exercise.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await inBothSchemes(app, 'exercise');
});

test('the reference', async ({ app }) => {
  await app.resize(1360, 840);
  await app.press('ControlOrMeta+b');
  await app.command('Nushell Reference');
  await app.field('Search commands').fill('sort');
  await app.option(/^sort-by/).click();
  await app.page.getByRole('button', { name: 'Run this example' }).nth(2).click();
  await expect(app.status).toContainText('exit 0');
  await inBothSchemes(app, 'reference');
});
