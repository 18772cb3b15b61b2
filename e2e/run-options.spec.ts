import type { Bridge } from '../src/shared/ipc';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('a part of a script runs alone, and options outlast the window', async ({ app, launch }) => {
  await app.setScript('print ebb\nprint slack\n\nprint flood');
  await app.press('ControlOrMeta+Alt+Enter');
  await expect(app.status).toContainText(/exit 0.*selection only/);
  await expect(app.terminal).toHaveText('flood');

  await app.press('ControlOrMeta+Home');
  await app.command('Run up to This Block');
  await expect(app.status).toContainText(/exit 0.*up to line 2/);
  await expect(app.terminal).toHaveText('ebbslack');

  await app.button('Run options').click();
  await app.section('Pattern').click();
  await app.field('Pattern').fill('(');
  await expect(app.page.getByText('Invalid regular expression')).toBeVisible();
  await expectAccessible(app.page, '.run-options');
  await app.section('Statement').click();
  await app.field('Echo each block').check();
  await app.field('Capture values').check();
  await app.press('Escape');
  await app.run('slowed by capture');
  await expect(app.blocks).toHaveCount(3);
  await expect(app.terminal).toContainText('print slack');

  await app.dispose();
  await expect((await launch()).button('Run options')).toHaveText('capture, echo, by statement');
});

test('an edit reruns the script, unless the tab can reach beyond its sandbox', async ({ app }) => {
  await app.button('Run options').click();
  await app.field('Rerun on change').check();
  await app.press('Escape');
  await app.setScript('6 * 7');
  await expect(app.terminal).toHaveText('42');
  await app.page.keyboard.type('0');
  await expect(app.terminal).toHaveText('420');

  await app.button('No access').click();
  await app.field('Host').fill('tides.example');
  await app.press('Enter');
  await app.press('Escape');
  await expect(app.region('Editor')).toContainText('paused: this tab can reach the network');

  // Main refuses too, whatever the page believes.
  const reply = await app.page.evaluate(async () => {
    const { tidepool } = window as unknown as { tidepool: Bridge };
    const tabId = crypto.randomUUID();
    await tidepool.call('access.allow', {
      tabId,
      wishes: [{ kind: 'net', value: 'tides.example' }],
    });
    return tidepool.call('run.start', {
      tabId,
      runId: crypto.randomUUID(),
      request: { target: { kind: 'script', text: '1', args: [] } },
      size: { columns: 80, rows: 24 },
      unattended: true,
    });
  });
  expect(reply).toMatchObject({ error: { message: expect.stringContaining('only you can run') } });
});
