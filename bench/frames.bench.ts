import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CallSpan } from '../src/shared/deep-profile';
import type { Profile } from '../src/shared/profile';
import { exportProfile } from '../src/shared/profile-export';
import { expect, test } from './support/fixtures';

// A measurement, not a test: docs/profiler.md has its command and its figures.

const ROWS = 10;
const TOTAL_MS = 10_000;
const FRAMES = 240;
const ROUNDS = 3;

/** Stacks of `ROWS` calls, side by side over the whole run. */
function profileOf(count: number): Profile {
  const stackMs = TOTAL_MS / (count / ROWS);
  const spans = Array.from({ length: count }, (_, index): CallSpan => {
    const depth = index % ROWS;
    const startMs = Math.floor(index / ROWS) * stackMs;
    const durationMs = stackMs * (1 - depth / (2 * ROWS));
    const kind = depth % 2 ? 'custom' : 'built-in';
    return {
      name: `command ${index % 97}`,
      kind,
      block: 0,
      depth,
      startMs,
      durationMs,
      selfMs: stackMs / (2 * ROWS),
      file: 0,
      line: 1,
    };
  });
  return {
    nuVersion: '0.115.1',
    exitCode: 0,
    totalMs: TOTAL_MS,
    blocks: [
      {
        kind: 'statements',
        label: 'work',
        startLine: 1,
        endLine: 1,
        startMs: 0,
        durationMs: TOTAL_MS,
        status: 'ok',
      },
    ],
    deep: { files: [{ path: 'work.nu', text: 'work' }], spans, maxDepth: ROWS },
  };
}

/** In the page: zooms in about 100 times and out again, a step a frame, and gives the time between frames. */
async function timeFrames(chart: Element, frames: number): Promise<number[]> {
  const gapsMs: number[] = [];
  const { left, width } = chart.getBoundingClientRect();
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < frames; frame++) {
    const deltaY = frame < frames / 2 ? -11 : 11;
    chart.dispatchEvent(
      new WheelEvent('wheel', { deltaY, ctrlKey: true, clientX: left + width / 2 }),
    );
    const now = await new Promise(requestAnimationFrame);
    gapsMs.push(now - last);
    last = now;
  }
  return gapsMs;
}

test('frame times of the chart', async ({ app, folder }) => {
  await app.resize(1360, 840);
  const chart = app.page.getByRole('application', { name: 'Flame chart' });
  const frames = new Map<number, number[]>([
    [1000, []],
    [100_000, []],
  ]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [count, gapsMs] of frames) {
      const file = join(folder, `${count}.json`);
      writeFileSync(file, exportProfile(profileOf(count), 'json', 'work.nu'));
      await app.dialogs.choose(file);
      await app.command('Open a Saved Profile…');
      await expect(chart).toBeVisible();
      await expect(app.code).toHaveText(/^work/);
      gapsMs.push(...(await chart.evaluate(timeFrames, FRAMES)));
      await app.press('ControlOrMeta+w');
    }
  }
  console.table(
    [...frames].map(([spans, gapsMs]) => {
      const sorted = gapsMs.toSorted((a, b) => a - b);
      const at = (share: number) => sorted[Math.floor(share * sorted.length)]?.toFixed(1);
      const mean = (sorted.reduce((sum, ms) => sum + ms) / sorted.length).toFixed(1);
      return { spans, mean, median: at(0.5), p95: at(0.95) };
    }),
  );
});
