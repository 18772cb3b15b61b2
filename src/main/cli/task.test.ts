import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startCli, tidepool } from '../../../testing/cli';
import { tempFolder, writeFiles } from '../../../testing/files';
import { writeTaskProject } from '../../../testing/task-project';
import { DEFAULT_NU_VERSION } from '../shells/default-version';

// An exact version saves the run that looks for one that fits.
const TASK = ['task', '--nu-version', DEFAULT_NU_VERSION];
const task = (cwd: string, ...args: string[]) => tidepool([...TASK, ...args], { cwd });

it("lists a toolkit's exports and a script's subcommands, and says what a broken file lacks", async () => {
  const outer = tempFolder();
  const root = writeTaskProject(join(outer, 'tides'));
  writeFiles(outer, {
    'beside.nu': 'export def hello [] { "hello" }',
    'tides/broken.nu': 'def "main oops" [] { nope( }',
    'tides/greeter.nu':
      'use ../beside.nu\nprint "it ran"\ndef main [] {}\ndef "main hi" [] { beside hello }',
  });
  const listed = await task(join(root, 'data'), '--json');
  const { tasks, problems } = JSON.parse(listed.stdout);
  expect(tasks.map(({ name }: { name: string }) => name)).toEqual([
    'greet',
    'lint',
    'release',
    'stamp',
    'ship',
    'ship sum',
    'ship to',
  ]);
  expect(tasks).toContainEqual(
    expect.objectContaining({
      name: 'ship to',
      file: 'scripts/ship.nu',
      line: 4,
      description: 'Send it.',
    }),
  );
  expect(problems).toMatchObject([
    { file: 'broken.nu', error: { code: 'module-load' } },
    { file: 'greeter.nu', needsToRead: join(outer, 'beside.nu') },
  ]);
  expect(listed.exitCode).toBe(125);
  expect((await task(root, '--allow-read', '../beside.nu', 'greeter', 'hi')).stdout).toBe(
    'it ran\nhello\n',
  );
});

it('passes typed arguments as data, with files at their own paths', async () => {
  const root = writeTaskProject(tempFolder());
  const port = '"; rm x | (exit 3) $env';
  const [greeted, shipped, summed, refused, misspelt] = await Promise.all([
    tidepool([...TASK, '--stdin', 'greet', port, '-t', '2'], { cwd: root, input: 'piped' }),
    task(root, 'ship', 'to', 'New York'),
    task(root, 'ship', 'sum', '[1 2 3]'),
    task(root, 'ship', 'sum', 'many'),
    task(root, 'ship', 'ot'),
  ]);
  expect(JSON.parse(greeted.stdout)).toEqual({
    port,
    times: 2,
    input: 'piped',
    here: join(root, 'toolkit.nu'),
  });
  expect(shipped.stdout).toBe(`New York from ${join(root, 'scripts')}\n`);
  expect(summed.stdout).toBe('6\n');
  expect(refused.stderr).toContain('`ship sum` cannot take "many" for numbers');
  expect(misspelt.stderr).toContain('Did you mean `ship sum` or `ship to`?');
});

it('runs a toolkit that has a byte order mark or is in UTF-16', async () => {
  const text = '\ufeffconst HERE = path self\nexport def where-am-i [] { $"é ($HERE)" }';
  const marked = tempFolder({ 'toolkit.nu': text });
  const wide = tempFolder({ 'toolkit/mod.nu': Buffer.from(text, 'utf16le') });
  const [sandboxed, open] = await Promise.all([
    task(marked, 'where-am-i'),
    task(wide, '--no-sandbox', 'where-am-i'),
  ]);
  expect(sandboxed).toMatchObject({ stdout: `é ${join(marked, 'toolkit.nu')}\n`, stderr: '' });
  expect(open.stdout).toMatch(/^é .*toolkit.mod\.nu\n$/);
});

it('changes the project only through a draft or a grant, and never from a watch', async () => {
  const root = writeTaskProject(tempFolder());
  const { stderr } = await task(root, 'stamp');
  for (const advice of [`--allow-write ${root}`, '--draft .']) expect(stderr).toContain(advice);
  const watched = await task(root, '--watch', '*', '--allow-write', '.', 'stamp');
  expect(watched.stderr).toContain('--watch does not go with --allow-write');
  expect(existsSync(join(root, 'stamp.txt'))).toBe(false);
  await task(root, '--draft', '.', '--apply', 'stamp');
  expect(existsSync(join(root, 'stamp.txt'))).toBe(true);
});

it('ends a run and starts another when a watched file changes', async () => {
  const root = tempFolder();
  writeFiles(root, {
    'toolkit/mod.nu': 'export def serve [] { print (open page.txt); sleep 1hr }',
    'page.txt': 'first',
  });
  const { child, snapshot, ended } = startCli([...TASK, '--watch', '*.txt', 'serve'], {
    cwd: root,
  });
  onTestFinished(() => void child.kill());
  const output = () => expect.poll(() => snapshot().stdout, { timeout: 30_000 });
  await output().toBe('first\n');
  writeFiles(root, { 'page.txt': 'second' });
  await output().toContain('first\nsecond\n');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    exitCode: 130,
    stderr: expect.stringContaining('page.txt changed.'),
  });
});
