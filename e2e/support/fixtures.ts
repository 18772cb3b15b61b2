import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { removeTree } from '../../src/main/store/scratch';
import { isolatedEnvironment } from '../../testing/environment';
import { tempFolder, writeFiles } from '../../testing/files';
import { App } from './app';
import { hasDisplay, withOwnDisplay } from './display';

interface LaunchOptions {
  args?: string[];
  env?: Record<string, string>;
  /** Otherwise it counts as shown, so that the window is laid out alike at every launch. */
  withTour?: boolean;
}

interface Fixtures {
  /** An empty folder for the test's own files. */
  folder: string;
  /** TIDEPOOL_HOME. */
  home: string;
  launch(options?: LaunchOptions): Promise<App>;
  /** Launched as on a first start, with the welcome script in its editor. */
  app: App;
}

export async function electronCommand(
  args: string[] = [],
  application = resolve(__dirname, '../..'),
) {
  const executablePath =
    process.env.TIDEPOOL_ELECTRON ??
    (await (
      await import('../../scripts/electron-runtime.mjs')
    ).ensureElectron({ registryOnly: true }));
  // Chromium refuses to use its own sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return { executablePath, args: [...flags, application, ...args] };
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern. */
export const test = base.extend<Fixtures, { tempRoot: string; display: undefined }>({
  display: [
    ({}, use) => (hasDisplay() ? use(undefined) : withOwnDisplay(() => use(undefined))),
    { scope: 'worker', auto: true },
  ],
  // Every temp folder of the tests and of the app lands in this one.
  tempRoot: [
    async ({}, use) => {
      const root = mkdtempSync(join(tmpdir(), 'tidepool-'));
      process.env.TMPDIR = root;
      await use(root);
      removeTree(root);
    },
    { scope: 'worker', auto: true },
  ],
  folder: ({}, use) => use(tempFolder()),
  home: ({}, use) => use(tempFolder()),

  async launch({ home }, use) {
    const apps: App[] = [];
    await use(async ({ args, env, withTour } = {}) => {
      if (!withTour)
        writeFiles(home, { 'data/tour.json': '{"version": 1, "value": {"shown": true}}' });
      const electron = await _electron.launch({
        ...(await electronCommand(args)),
        env: { ...(process.env as Record<string, string>), ...isolatedEnvironment(home), ...env },
      });
      const app = new App(electron, await electron.firstWindow());
      apps.push(app);
      // Not by its role, which a dialog that opens at once takes away.
      await expect(app.page.locator('.status-bar')).toContainText('sandbox');
      return app;
    });
    for (const app of apps) await app.dispose();
    expect(apps.flatMap((app) => app.consoleErrors)).toEqual([]);
  },

  async app({ launch }, use) {
    const app = await launch();
    await expect(app.code).toContainText('Welcome to Tidepool');
    await use(app);
  },
});

export { expect };
