import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { electronCommand, expect, test } from '../e2e/support/fixtures';
import { writeFiles } from '../testing/files';
import { footprintOf } from './footprint';
import { inTurns, median, NU, report } from './measure';
import { timedRunMs } from './timed-run';

const flood = (megabytes: number): string =>
  `^yes 'The tide comes in, and the tide goes out again.' | ^head -c ${megabytes * 1e6}`;

test('100 MB of output', async ({ app, folder }) => {
  await app.setScript('term size | $"size ($in.columns) ($in.rows)"');
  await app.run();
  await expect(app.terminal).toContainText('size');
  const [cols, rows] = ((await app.terminal.innerText()).match(/\d+/g) ?? []).map(Number);

  async function peakMegabytes(megabytes: number): Promise<number> {
    await app.setScript(flood(megabytes));
    let peak = 0;
    const watch = setInterval(() => {
      peak = Math.max(peak, footprintOf(app.electron.process().pid).megabytes);
    }, 250);
    await timedRunMs(app).finally(() => clearInterval(watch));
    return peak;
  }
  const [few, many] = [await peakMegabytes(100), await peakMegabytes(300)];
  await app.setScript(flood(100));

  writeFiles(folder, { 'flood.nu': flood(100) });
  const bare = await _electron.launch({
    ...(await electronCommand([], join(__dirname, 'baselines', 'terminal'))),
    env: { ...(process.env as Record<string, string>), TIDEPOOL_HOME: folder },
  });
  const page = await bare.firstWindow();
  await page.waitForFunction('window.timeRunMs !== undefined');
  const call = JSON.stringify([[NU, '-n', join(folder, 'flood.nu')], { cols, rows }]);
  const times = await inTurns(5, {
    app: () => app.page.bringToFront().then(() => timedRunMs(app)),
    bare: () => page.bringToFront().then(() => page.evaluate<number>(`timeRunMs(...${call})`)),
  }).finally(() => bare.close());

  const [ours, theirs] = [median(times.app), median(times.bare)];
  report('100 MB of output', { ours, theirs, against: 'bare node-pty and xterm', atMost: 1.2 });
  report('  peak memory under 300 MB', {
    ours: many,
    theirs: few,
    unit: 'MB',
    against: 'under 100 MB',
  });
});
