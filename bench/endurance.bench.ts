import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '../e2e/support/app';
import { test } from '../e2e/support/fixtures';
import { footprintOf } from './footprint';
import { median, report } from './measure';
import { timedRunMs } from './timed-run';

async function runs(app: App, count: number): Promise<number[]> {
  const times: number[] = [];
  for (let run = 0; run < count; run++) {
    // The others come too soon for a sandbox to stand by, so both ways are taken.
    if (run % 2) await sleep(200);
    times.push(await timedRunMs(app));
  }
  return times;
}

/** With garbage collected, since when that happens is up to V8. */
async function standing(app: App) {
  await sleep(2000);
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  await devtools.detach();
  const mainBytes = await app.electron.evaluate(() => {
    (globalThis as { gc?: () => void }).gc?.();
    return process.memoryUsage().heapUsed;
  });
  await sleep(1000);
  return { ...footprintOf(app.electron.process().pid), heaps: (usedSize + mainBytes) / 2 ** 20 };
}

test('500 runs in one window', async ({ launch }) => {
  const app = await launch({ args: ['--js-flags=--expose-gc'] });
  await app.setScript('let tides = [[port height]; [Brest 7] [Dover 6]]\n\n$tides');
  const early = await runs(app, 30);
  const before = await standing(app);
  const late = await runs(app, 500);
  const after = await standing(app);

  const against = 'after the first 30';
  const compare = (key: keyof typeof before) => ({
    ours: after[key],
    theirs: before[key],
    against,
  });
  report('After 500 more runs: memory', { ...compare('megabytes'), unit: 'MB' });
  report('  JavaScript heaps', { ...compare('heaps'), unit: 'MB' });
  report('  processes', { ...compare('processes'), unit: '' });
  report('  file handles', { ...compare('handles'), unit: '' });
  report('  time of a run', {
    ours: median(late.slice(-20)),
    theirs: median(early.slice(-20)),
    against,
  });
});
