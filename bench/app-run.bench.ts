import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '../e2e/support/fixtures';
import { writeFiles } from '../testing/files';
import { BLOCKS, inTurns, median, NU, report, timeMs } from './measure';
import { timedRun, timedRunMs } from './timed-run';

/** Less than anyone takes to read a result and change a line. */
const PAUSE_MS = 500;

test('a warm run in the app', async ({ app, home }) => {
  writeFiles(home, { 'one.nu': '1 + 1' });
  await app.setScript('1 + 1');
  const exits = await app.electron.evaluateHandle(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const send = webContents.send.bind(webContents);
    const seen = { lastAt: NaN };
    webContents.send = (channel, payload, ...more) => {
      if (payload?.event?.type === 'finished')
        seen.lastAt = performance.timeOrigin + performance.now();
      send(channel, payload, ...more);
    };
    return seen;
  });
  const { ours, nu } = await inTurns(30, {
    async ours() {
      const { pressedAt, ms } = await timedRun(app);
      await sleep(PAUSE_MS);
      return { exit: (await exits.evaluate(({ lastAt }) => lastAt)) - pressedAt, shown: ms };
    },
    nu() {
      const ms = timeMs([NU, '-n', 'one.nu'], home);
      return { exit: ms, shown: ms };
    },
  });
  const compare = (key: 'exit' | 'shown') => ({
    ours: median(ours.map((reading) => reading[key])),
    theirs: median(nu.map((reading) => reading[key])),
    against: 'nu -n',
  });
  report('Run in the app, from key to exit', { ...compare('exit'), atMost: 0.6 });
  report('  until the window says so', compare('shown'));
});

test('the cost of profiling in the app', async ({ app, home }) => {
  writeFiles(home, { 'blocks.nu': BLOCKS });
  await app.setScript(BLOCKS);
  const times = await inTurns(10, {
    profiled: () => timedRunMs(app),
    plain: () => sleep(PAUSE_MS).then(() => timeMs([NU, '-n', 'blocks.nu'], home)),
  });
  report('200 blocks in 1 s, in the app', {
    ours: median(times.profiled),
    theirs: median(times.plain),
    against: 'nu -n',
    atMost: 1.02,
  });
});
