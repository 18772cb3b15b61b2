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
