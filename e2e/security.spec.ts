import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { writeFiles } from '../testing/files';
import { startGitServer } from '../testing/git-server';
import { expect, test } from './support/fixtures';

const call = (page: Page, name: string, argument?: unknown) =>
  page.evaluate(
    ([name, argument]) => Reflect.get(window, 'tidepool').call(name, argument),
    [name, argument],
  );

const refusal = (words: string) => ({
  ok: false,
  error: { message: expect.stringContaining(words) },
});

test('the page has no Node, no network and nowhere to go', async ({ app }) => {
  const { page } = app;
  const server = await startGitServer();
  expect(page.url()).toBe('tidepool://app/index.html');

  const reach = await page.evaluate(async (url) => {
    const script = document.createElement('script');
    script.textContent = 'window.inlineRan = true';
    document.head.append(script);
    return {
      globals: ['require', 'process', 'inlineRan'].filter((name) => name in window),
      bridge: Object.keys(Reflect.get(window, 'tidepool')),
      fetched: await fetch(url).then(
        () => true,
        () => false,
      ),
      opened: window.open(url) !== null,
      notifications: await Notification.requestPermission(),
    };
  }, server.url);
  expect(reach).toEqual({
    globals: [],
    bridge: ['call', 'on'],
    fetched: false,
    opened: false,
    notifications: 'denied',
  });
  expect(app.consoleErrors.splice(0).join()).toContain('Content Security Policy');

  const settings = await app.electron.evaluate(async ({ BrowserWindow, net }, url) => {
    const contents = BrowserWindow.getAllWindows()[0]?.webContents;
    const navigation = new Promise((resolve) =>
      contents?.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
    await contents?.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return {
      navigationPrevented: await navigation,
      dictionaries: contents?.session.getSpellCheckerLanguages(),
      outsideThePage: (await net.fetch('tidepool://app/..%2Fmain%2Findex.js')).status,
    };
  }, server.url);
  expect(settings).toEqual({ navigationPrevented: true, dictionaries: [], outsideThePage: 404 });
  expect(server.requests).toEqual([]);
  await server.close();
});

test('main refuses calls that are malformed or reach beyond what the user chose', async ({
  app,
  folder,
}) => {
  writeFiles(folder, { 'private.nu': 'untouched' });
  const path = join(folder, 'private.nu');
  const tabId = crypto.randomUUID();
  const start = (request: object) =>
    call(app.page, 'run.start', {
      runId: crypto.randomUUID(),
      tabId,
      size: { columns: 80, rows: 24 },
      request: { target: { kind: 'script', text: `rm ${path}`, args: [] }, ...request },
    });
  await app.dialogs.answer('Cancel');

  expect(await call(app.page, 'constructor')).toMatchObject(refusal('unknown call'));
  expect(await call(app.page, 'files.read', { path: 7 })).toMatchObject(refusal('invalid'));
  expect(await start({ surprise: true })).toMatchObject(refusal('invalid'));
  const notChosen = refusal('not a file that you opened');
  expect(await call(app.page, 'files.read', { path })).toMatchObject(notChosen);
  expect(await call(app.page, 'files.save', { path, text: '', savedText: '' })).toMatchObject(
    notChosen,
  );
  expect(await start({ target: { kind: 'script', path, args: [] } })).toMatchObject(notChosen);
  expect(await start({ nuVersion: path })).toMatchObject(refusal('not a Nushell that you added'));
  expect(await start({ noSandbox: true })).toMatchObject(refusal('you cancelled'));
  expect(await start({ grants: { write: [folder] } })).toMatchObject(refusal('invalid'));
  expect(
    await call(app.page, 'access.allow', { tabId, wishes: [{ kind: 'write', value: folder }] }),
  ).toMatchObject(refusal('Cancelled'));
  expect(await call(app.page, 'access.read', { tabId, path })).toMatchObject(notChosen);
  const tabs = [{ id: tabId, kind: 'script', name: '', path, text: '', savedText: '', args: '' }];
  const sideBar = { view: 'scripts', open: true, widthPx: 200 };
  expect(await call(app.page, 'session.save', { tabs, sideBar, splits: {} })).toMatchObject(
    notChosen,
  );
  const pageId = crypto.randomUUID();
  for (const address of [{ source: folder }, { source: 'std', with: [folder] }]) {
    expect(await call(app.page, 'modules.inspect', { pageId, address })).toMatchObject(
      refusal('Cancelled'),
    );
    expect(await start({ target: { kind: 'shell', modules: [address] } })).toMatchObject(
      refusal('Cancelled'),
    );
  }
  const inspectStd = (more: object) =>
    call(app.page, 'modules.inspect', { pageId, address: { source: 'std' }, ...more });
  expect(await inspectStd({ noSandbox: true })).toMatchObject(refusal('you cancelled'));
  expect(await inspectStd({})).toMatchObject({ ok: true });
  expect(await call(app.page, 'modules.readFile', { pageId, file: path })).toMatchObject(
    refusal('not a source file'),
  );
  expect(await call(app.page, 'window.openLink', { url: `file://${path}` })).toMatchObject(
    refusal('invalid'),
  );
  expect(readFileSync(path, 'utf8')).toBe('untouched');

  const fromAnotherWindow = await app.electron.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('about:blank');
      const reply = await other.webContents.executeJavaScript('tidepool.call("sandbox.status")');
      other.destroy();
      return reply;
    },
    resolve(__dirname, '../out/preload/index.js'),
  );
  expect(fromAnotherWindow).toMatchObject(refusal('outside the Tidepool window'));
});
