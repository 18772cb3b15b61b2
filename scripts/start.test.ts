import { rmSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { BareCheckout, lockFile } from '../testing/bare-checkout';
import { tempFolder, writeFiles } from '../testing/files';

const WITH_DISPLAY = { DISPLAY: ':0', TIDEPOOL_ELECTRON: process.execPath };

let checkout: BareCheckout;
beforeEach(() => {
  checkout = new BareCheckout();
});

const start = (args: string[], env?: NodeJS.ProcessEnv) => checkout.run('start.mjs', args, env);

test('the first start sets up, and the second redoes nothing', async () => {
  expect((await start([], WITH_DISPLAY)).steps).toEqual(['npm ci', 'vite', 'electron-vite']);
  expect(await start([], WITH_DISPLAY)).toMatchObject({ status: 0, steps: [], stderr: '' });
});

test('arguments go to the command line, in the folder they were typed in', async () => {
  const cwd = tempFolder();
  const env = { DISPLAY: ':0', npm_lifecycle_event: 'start', INIT_CWD: cwd, EXIT_CODE: '7' };
  const { status, stdout, steps } = await start(['run', 'a b.nu', '--flag'], env);
  expect(JSON.parse(stdout)).toEqual({ args: ['run', 'a b.nu', '--flag'], cwd });
  expect(status).toBe(7);
  expect(steps).toEqual(['npm ci', 'vite']);
});

test('with no display it says so and profiles the welcome script', async () => {
  const { stdout, stderr } = await start([]);
  expect(stderr).toContain('no display');
  expect(JSON.parse(stdout).args).toEqual([
    'profile',
    checkout.path('resources/examples/welcome.nu'),
  ]);
});

test.each([
  ['src/renderer/main.tsx', 'changed', ['electron-vite']],
  ['src/main/cli/index.ts', 'changed', ['vite']],
  ['src/shared/new.ts', '', ['vite', 'electron-vite']],
  ['src/shared/new.test.ts', '', []],
  ['package-lock.json', lockFile('2.0.0'), ['npm install', 'vite', 'electron-vite']],
  ['node_modules/node-pty/index.js', 'throw new Error("Not compiled")', ['npm rebuild']],
])('a change to %s redoes only what depends on it', async (path, content, steps) => {
  await start([], WITH_DISPLAY);
  writeFiles(checkout.root, { [path]: content });
  expect(await start([], WITH_DISPLAY)).toMatchObject({ status: 0, steps });
});

test('a failed build stops the start, and is tried again', async () => {
  expect(await start(['doctor'], { FAILING: 'vite' })).toMatchObject({ status: 125, stdout: '' });
  expect((await start(['doctor'])).steps).toEqual(['vite']);
});

test('two first starts at once set up once', async () => {
  const outcomes = await Promise.all([start(['doctor']), start(['doctor'])]);
  for (const outcome of outcomes)
    expect(outcome).toMatchObject({ status: 0, steps: ['npm ci', 'vite'] });
});

test('a lock left by a killed start is taken over', async () => {
  writeFiles(checkout.root, { '.cache/packages.lock': String(2 ** 30) });
  expect((await start(['doctor'])).status).toBe(0);
});

test('where npm brings no Nushell, the default one is installed once', async () => {
  rmSync(checkout.path('packages/@nushell'), { recursive: true });
  expect((await start(['doctor'])).stderr).toContain('["nu","install","0.100.0"]');
  expect((await start(['doctor'])).stderr).toBe('');
});
