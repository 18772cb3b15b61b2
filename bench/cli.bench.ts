import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from '../e2e/support/fixtures';
import { writeFiles } from '../testing/files';
import { Repository } from '../testing/git-server';
import { BLOCKS, CLI, inTurns, median, NU, report, timeMs } from './measure';

test('a warm run and x', async ({ home, folder }) => {
  writeFiles(home, { 'one.nu': '1 + 1' });
  const kit = pathToFileURL(join(folder, 'kit')).href;
  new Repository(join(folder, 'kit'), kit).commit({
    'mod.nu': 'export def add [a: int] { $a + 1 }',
  });
  const times = await inTurns(60, {
    node: () => timeMs([process.execPath, '-e', '0'], home),
    nu: () => timeMs([NU, '-n', 'one.nu'], home),
    run: () => timeMs([...CLI, 'run', 'one.nu'], home),
    x: () => timeMs([...CLI, 'x', kit, 'add', '1'], home),
    option: () => timeMs([...CLI, 'x', '--offline', kit, 'add', '1'], home),
  });
  const base = { theirs: median(times.node) + median(times.nu), against: 'node -e 0, plus nu -n' };
  report('Warm run', { ...base, ours: median(times.run), atMost: 1.4 });
  report('Warm x', { ...base, ours: median(times.x), atMost: 1.4 });
  report('Warm x with an option', { ...base, ours: median(times.option), atMost: 1.4 });
});

test('the cost of profiling', async ({ home }) => {
  writeFiles(home, { 'blocks.nu': BLOCKS });
  const times = await inTurns(15, {
    plain: () => timeMs([...CLI, 'run', 'blocks.nu'], home),
    profiled: () => timeMs([...CLI, 'profile', 'blocks.nu'], home),
  });
  report('200 blocks in 1 s, tidepool profile', {
    ours: median(times.profiled),
    theirs: median(times.plain),
    against: 'tidepool run',
    atMost: 1.02,
  });
});
