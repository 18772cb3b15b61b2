import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '../e2e/support/fixtures';
import { writeFiles } from '../testing/files';
import { inTurns, median, NU, report, timeMs } from './measure';
import { timedRunMs } from './timed-run';

/** Less than anyone takes to read a result and change a line. */
const PAUSE_MS = 500;

test('a warm run in the app', async ({ app, home }) => {
  writeFiles(home, { 'one.nu': '1 + 1' });
  await app.setScript('1 + 1');
  const times = await inTurns(30, {
    app: () => timedRunMs(app),
    nu: () => sleep(PAUSE_MS).then(() => timeMs([NU, '-n', 'one.nu'], home)),
  });
  report('Run in the app, from key to exit', {
    ours: median(times.app),
    theirs: median(times.nu),
    against: 'nu -n',
    atMost: 0.6,
  });
});
