import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { electronCommand, expect, test } from '../e2e/support/fixtures';
import { isolatedEnvironment } from '../testing/environment';
import { footprintOf } from './footprint';
import { inTurns, median, report } from './measure';

const SETTLE_MS = 4500;

/** Playwright attaches only afterwards, since its own start-up would pad both sides. */
async function launchOnce(home: string, mark: string, application?: string) {
  const { executablePath, args } = await electronCommand([], application);
  const startedAt = Date.now();
  const electron = spawn(executablePath, ['--remote-debugging-port=0', ...args], {
    env: { ...process.env, ...isolatedEnvironment(home) },
    stdio: 'ignore',
  });
  try {
    await sleep(SETTLE_MS);
    const { megabytes } = footprintOf(electron.pid);
    const profile = application ? home : join(home, 'data', 'window');
    const [port] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
    const [page] = browser.contexts()[0].pages();
    const readyAt = await page.evaluate((name) => {
      const [ready] = performance.getEntriesByName(name);
      const paints = performance.getEntriesByType('paint').map(({ startTime }) => startTime);
      return performance.timeOrigin + Math.max(ready.startTime, ...paints);
    }, mark);
    if (!application) await expect(page.getByRole('textbox', { name: 'Script' })).toBeFocused();
    await browser.close();
    return { ms: readyAt - startedAt, megabytes };
  } finally {
    electron.kill();
    await once(electron, 'exit');
  }
}

test('launch, and memory when idle', async ({ home, folder }) => {
  const launch = () => launchOnce(home, 'editor-ready');
  // Chromium keeps a script's compiled form only from its second load on.
  await launch();
  const { app, empty } = await inTurns(9, {
    app: launch,
    empty: () => launchOnce(folder, 'ready', join(__dirname, 'baselines', 'empty')),
  });
  const compare = (key: 'ms' | 'megabytes') => ({
    ours: median(app.map((reading) => reading[key])),
    theirs: median(empty.map((reading) => reading[key])),
    against: 'an empty Electron window',
    atMost: 2,
  });
  report('Launch, until the editor takes typing', compare('ms'));
  report('Memory when idle', { ...compare('megabytes'), unit: 'MB' });
});
