import { expect, test } from 'vitest';
import type { Block } from '../../shared/profile';
import type { RunEvent } from '../../shared/run-events';
import { applyEvent, newRun } from '../runs/run-state';
import { spansOf, timeLabel } from './spans';

const LAUNCHED_AT = 1000;
const blocks = [1, 3, 5].map((line): Block => ({
  kind: 'statements',
  label: 'ls',
  startLine: line,
  endLine: line,
}));
const midway: RunEvent[] = [
  { type: 'started', nuVersion: '0.115.1', sandboxed: true, modules: [], blocks },
  { type: 'block', index: 0, startMs: 40 },
  { type: 'block', index: 1, startMs: 50 },
];
const replay = (events: RunEvent[]) =>
  events.reduce((run, event) => applyEvent(run, event, LAUNCHED_AT), newRun('run'));

test('shows the blocks reached so far, the last one growing', () => {
  expect(spansOf(replay(midway), LAUNCHED_AT + 80)).toMatchObject([
    { startMs: 40, durationMs: 10, status: 'ok' },
    { startMs: 50, durationMs: 30, status: 'running' },
  ]);
});

test('a clock that lags the run gives no negative time', () => {
  expect(spansOf(replay(midway), 0)[1].durationMs).toBe(0);
});

test('the final profile replaces the live times', () => {
  const statuses = ['ok', 'failed', 'skipped'] as const;
  const timed = blocks.map((block, i) => ({
    ...block,
    startMs: 0,
    durationMs: 12,
    status: statuses[i],
  }));
  const totals = { exitCode: 1, totalMs: 70 };
  const profile = { nuVersion: '0.115.1', ...totals, blocks: timed };
  const run = replay([
    ...midway,
    { type: 'finished', result: { outcome: 'exited', ...totals, profile } },
  ]);
  expect(spansOf(run, Infinity).map(timeLabel)).toEqual(['12 ms', '12 ms', 'skipped']);
});
