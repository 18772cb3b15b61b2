import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import electron from 'electron/package.json';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { installationPath } from '../src/main/store/installation';
import { BareCheckout } from '../testing/bare-checkout';
import { tempFolder, writeFiles } from '../testing/files';
import { type LoopbackServer, serve, startServer } from '../testing/release-servers';

const FALLBACK = '.cache/electron/fallback-33.2.1/electron';

let checkout: BareCheckout;
let mirror: LoopbackServer;

// Electron's real installer, without any runtime that it has downloaded, and a mirror on loopback.
beforeEach(async () => {
  checkout = new BareCheckout();
  mirror = await startServer();
  mkdirSync(checkout.path('node_modules/electron'), { recursive: true });
  for (const name of ['install.js', 'package.json', 'checksums.json']) {
    const path = `node_modules/electron/${name}`;
    cpSync(installationPath(path), checkout.path(path));
  }
  for (const path of [
    'node_modules/@electron',
    'node_modules/@electron-internal',
    'node_modules/tar',
  ]) {
    symlinkSync(installationPath(path), checkout.path(path));
  }
});
afterEach(() => mirror.close());

function run(script = 'electron-runtime.mjs') {
  return checkout.run(script, [], {
    ELECTRON_MIRROR: `${mirror.url}/`,
    electron_config_cache: tempFolder(),
  });
}

async function publishElectron() {
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from('runtime'), 'electron');
  zip.end();
  const archive = await buffer(zip.outputStream);
  const name = `electron-v${electron.version}-${process.platform}-${process.arch}.zip`;
  mirror.routes.set(`/v${electron.version}/${name}`, serve(archive));
  const checksums = { [name]: createHash('sha256').update(archive).digest('hex') };
  writeFiles(checkout.root, { 'node_modules/electron/checksums.json': JSON.stringify(checksums) });
}

test('the official download comes first, and only its path is printed', async () => {
  await publishElectron();
  writeFiles(checkout.root, { [FALLBACK]: 'left by the tests' });
  const stdout = `${checkout.path('node_modules/electron/dist/electron')}\n`;
  expect(await run()).toMatchObject({ status: 0, stdout });
  expect(await run()).toMatchObject({ status: 0, stdout, stderr: '' });
  expect(mirror.requests).toHaveLength(1);
});

test('a failed download is not tried again once the fallback is chosen', async () => {
  writeFiles(checkout.root, { [FALLBACK]: 'runtime' });
  const stdout = `${checkout.path(FALLBACK)}\n`;
  expect(await run()).toMatchObject({ stdout, stderr: expect.stringMatching(/failed.*fallback/s) });
  mirror.requests.length = 0;
  expect(await run()).toMatchObject({ stdout, stderr: '' });
  expect(mirror.requests).toEqual([]);
});

test('the fallback is announced, and refused when its hash is wrong', async () => {
  const { status, stdout, stderr } = await run();
  expect(stderr).toMatch(/third party.*does not match its pinned checksum/s);
  expect({ status, stdout }).toEqual({ status: 125, stdout: '' });
  expect(readdirSync(checkout.path('.cache/electron'))).toEqual([]);
});

test('npm test never attempts the official download, nor rules it out for later', async () => {
  await publishElectron();
  writeFiles(checkout.root, { [FALLBACK]: 'runtime' });
  expect((await run('test.mjs')).status).toBe(0);
  expect(mirror.requests).toEqual([]);
  expect(existsSync(checkout.path('.cache/electron/path.txt'))).toBe(false);
});
