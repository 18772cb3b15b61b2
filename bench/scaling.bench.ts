import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../e2e/support/fixtures';
import { type Files, tempFolder, writeFiles } from '../testing/files';
import { footprintOf } from './footprint';
import { CLI, inTurns, median, report, timeMs } from './measure';

interface Reading {
  ms: number;
  megabytes: number;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const commands = (count: number, prefix: string): string =>
  upTo(count)
    .map(
      (index) =>
        `# Adds ${index}.\nexport def ${prefix}-${index} [n: int, --twice] {\n  ${index ? `(${prefix}-${index - 1} $n)` : '$n'} + ${index}\n}\n`,
    )
    .join('\n');

const INPUTS: Record<string, { usual: number; files: (count: number) => Files; args: string[] }> = {
  'Profile of a script, blocks': {
    usual: 200,
    files: (count) => ({
      'a.nu': upTo(count)
        .map((index) => `let n${index} = 1..9 | math sum\n`)
        .join('\n'),
    }),
    args: ['profile', 'a.nu'],
  },
  'Inspection of a module, commands': {
    usual: 100,
    files: (count) => ({ 'kit/mod.nu': commands(count, 'add') }),
    args: ['inspect', '--json', './kit'],
  },
  'Call graph of a project, files': {
    usual: 20,
    files: (count) =>
      Object.fromEntries(upTo(count).map((n) => [`kit/part${n}.nu`, commands(10, `part${n}`)])),
    args: ['graph', '--json', './kit'],
  },
};

function reportGrowth(what: string, usual: number, small: Reading[], large: Reading[]): void {
  const compare = (key: keyof Reading) => ({
    ours: median(large.map((reading) => reading[key])),
    theirs: median(small.map((reading) => reading[key])),
    against: `with ${usual}`,
    atMost: 10,
  });
  report(`${what}: ${usual * 10}`, compare('ms'));
  report('  memory', { ...compare('megabytes'), unit: 'MB' });
}

for (const [what, { usual, files, args }] of Object.entries(INPUTS)) {
  test(what, async () => {
    const [node, ...cli] = CLI;
    const command = [node, '--require', join(__dirname, 'peak-memory.cjs'), ...cli, ...args];
    const side = (count: number) => {
      const home = tempFolder(files(count));
      return (): Reading => ({
        ms: timeMs(command, home),
        megabytes: Number(readFileSync(join(home, 'peak-kb'), 'utf8')) / 1024,
      });
    };
    const { small, large } = await inTurns(3, { small: side(usual), large: side(usual * 10) });
    reportGrowth(what, usual, small, large);
  });
}

test('the history', async ({ launch, home }) => {
  const first = await launch();
  await expect(first.code).toContainText('Welcome');
  await first.run();
  await first.dispose();
  const read = (name: string) =>
    JSON.parse(readFileSync(join(home, 'data', 'history', name), 'utf8'));
  const index = read('index.json');
  const run = read(`${index.value[0].id}.json`);

  const side = (count: number) => async (): Promise<Reading> => {
    const ids = upTo(count).map(() => randomUUID());
    const value = ids.map((id) => ({ ...index.value[0], id }));
    writeFiles(join(home, 'data', 'history'), {
      'index.json': JSON.stringify({ ...index, value }),
      ...Object.fromEntries(
        ids.map((id) => [`${id}.json`, JSON.stringify({ ...run, value: { ...run.value, id } })]),
      ),
    });
    const app = await launch();
    await expect(app.code).toContainText('Welcome');
    await app.press('ControlOrMeta+Shift+e');
    const ms = await app.button('History').evaluate(async (button: HTMLElement, count) => {
      const start = performance.now();
      button.click();
      do await new Promise(requestAnimationFrame);
      while (document.querySelectorAll('.side-bar li').length < count);
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    }, count);
    const { megabytes } = footprintOf(app.electron.process().pid);
    await app.dispose();
    return { ms, megabytes };
  };
  const { small, large } = await inTurns(3, { small: side(20), large: side(200) });
  reportGrowth('Showing the history, runs', 20, small, large);
});
