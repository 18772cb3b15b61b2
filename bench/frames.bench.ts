import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CallSpan } from '../src/shared/deep-profile';
import type { Profile } from '../src/shared/profile';
import { exportProfile } from '../src/shared/profile-export';
import type { App } from '../e2e/support/app';
import { expect, test } from '../e2e/support/fixtures';
import { inTurns, median, report } from './measure';

const ROWS = 10;
const TOTAL_MS = 10_000;
const FRAMES = 120;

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

/** In the page: zooms in about 100 times and out again, a step a frame. */
async function zoom(chart: Element, frames: number): Promise<void> {
  const { left, width } = chart.getBoundingClientRect();
  for (let frame = 0; frame < frames; frame++) {
    const deltaY = frame < frames / 2 ? -22 : 22;
    chart.dispatchEvent(
      new WheelEvent('wheel', { deltaY, ctrlKey: true, clientX: left + width / 2 }),
    );
    await new Promise(requestAnimationFrame);
  }
}

/** In the page: scrolls from the top to the bottom, so that with many rows every frame shows new ones. */
async function scroll(grid: Element, frames: number): Promise<void> {
  for (let frame = 1; frame <= frames; frame++) {
    grid.scrollTop = ((grid.scrollHeight - grid.clientHeight) * frame) / frames;
    await new Promise(requestAnimationFrame);
  }
  if (grid.scrollTop === 0) throw new Error('It did not scroll.');
}

/** The display's rate hides a difference in the time between frames, so the page's work is counted too. */
async function perFrame({ page }: App, move: () => Promise<void>) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  async function seconds(): Promise<Record<string, number>> {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
  const before = await seconds();
  await move();
  const after = await seconds();
  await devtools.detach();
  const ms = (name: string): number => ((after[name] - before[name]) * 1000) / FRAMES;
  return { gap: ms('Timestamp'), work: ms('TaskDuration') };
}

async function compare(what: string, side: (count: number) => ReturnType<typeof perFrame>) {
  const { few, many } = await inTurns(3, { few: () => side(1000), many: () => side(100_000) });
  const of = (key: 'gap' | 'work') => ({
    ours: median(many.map((reading) => reading[key])),
    theirs: median(few.map((reading) => reading[key])),
    against: 'with 1,000',
  });
  report(what, { ...of('gap'), atMost: 2 });
  report("  of which the page's work", of('work'));
}

test('zooming the chart', async ({ app, folder }) => {
  const chart = app.page.getByRole('application', { name: 'Flame chart' });
  await compare('A frame of zooming 100,000 spans', async (count) => {
    const file = join(folder, `${count}.json`);
    writeFileSync(file, exportProfile(profileOf(count), 'json', 'work.nu'));
    await app.dialogs.choose(file);
    await app.command('Open a Saved Profile…');
    await expect(chart).toBeVisible();
    await expect(app.code).toHaveText(/^work/);
    const reading = await perFrame(app, () => chart.evaluate(zoom, FRAMES));
    await app.press('ControlOrMeta+w');
    return reading;
  });
});

test('scrolling a table', async ({ app }) => {
  const grid = app.page.getByRole('grid');
  await compare('A frame of scrolling 100,000 rows', async (count) => {
    // Inside a record, since a table at the top is cut at 10,000 rows.
    await app.setScript(`{rows: (1..${count} | each {|n| {n: $n, half: ($n / 2)} })}\n\nnull`);
    await app.command('Run and Capture Values');
    await expect(app.status).toContainText('exit 0');
    await grid.press('Enter');
    await expect(grid).toHaveAttribute('aria-rowcount', String(count + 1));
    return perFrame(app, () => grid.evaluate(scroll, FRAMES));
  });
});
