import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { writeFiles } from '../testing/files';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

// Only on Linux is the sandbox a program on PATH that a test can break.
if (process.platform === 'linux') {
  test('with no sandbox, nothing runs until the user confirms it in main', async ({
    launch,
    folder,
  }) => {
    writeFiles(folder, {
      'bin/bwrap': '#!/bin/sh\necho "bwrap: setting up uid map: Permission denied" >&2\nexit 1\n',
      'note.txt': 'within reach',
    });
    chmodSync(join(folder, 'bin/bwrap'), 0o755);
    const app = await launch({ env: { PATH: join(folder, 'bin') + delimiter + process.env.PATH } });
    await app.setScript(`open ${join(folder, 'note.txt')}`);
    await app.run('could not run');
    await expect(app.alert).toContainText('No sandbox works');
    await expectAccessible(app.page, '.message, .top-bar, .status-bar');

    await app.dialogs.answer('Cancel');
    await app.button('Run without sandbox…').click();
    await expect.poll(() => app.dialogs.asked()).toEqual(['Run this script without a sandbox?']);
    await expect(app.status).toContainText('could not run');

    await app.dialogs.answer('Run without sandbox');
    await app.button('Run without sandbox…').click();
    await expect(app.terminal).toHaveText('within reach');
    await expect(app.status).toContainText(/not sandboxed.*exit 0/);
    await app.run();
    expect(await app.dialogs.asked()).toHaveLength(2);

    await app.clickMenuItem('module.openStandard');
    await expect(app.option('assert equal')).toBeVisible();
    expect((await app.dialogs.asked()).at(-1)).toBe('Run std without a sandbox?');
    await app.closeTab('std');

    rmSync(join(folder, 'bin/bwrap'));
    await app.button('Full access').click();
    await app.button('Check again').click();
    await expect(app.button('No access')).toBeVisible();
    await app.run('exit 1');
    await expect(app.status).toContainText('sandboxed · no network');
  });
}

test('closing a tab or the app leaves no process and no folder', async ({ app, home }) => {
  const sleepers = (seconds: string) =>
    execFileSync('ps', ['-A', '-o', 'args='], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.endsWith(`sleep ${seconds}`));
  const [first, second] = [`3600.${process.pid}`, `3601.${process.pid}`];
  await app.dialogs.answer("Don't Save");

  await app.setScript(`^sleep ${first}`);
  await app.run('running');
  await app.button('New Script').click();
  await app.setScript(`^sleep ${second}`);
  await app.run('running');
  await expect.poll(() => [...sleepers(first), ...sleepers(second)]).toHaveLength(2);

  await app.closeTab('untitled-1.nu');
  await expect.poll(() => sleepers(second)).toEqual([]);
  expect(sleepers(first)).toHaveLength(1);

  await Promise.all([app.electron.waitForEvent('close'), app.closeWindow()]);
  expect(sleepers(first)).toEqual([]);
  expect(readdirSync(join(home, 'cache', 'scratch'))).toEqual([]);
});
