import { expect, test } from 'vitest';
import type { CallSpan } from '../../shared/deep-profile';
import type { Profile, TimedBlock } from '../../shared/profile';
import { type Bar, barAt, buildChart, neighbour, searchRows } from './bars';
import { usageTracks } from './usage';

const block = (label: string, startMs: number, status: TimedBlock['status']): TimedBlock => ({
  kind: 'statements',
  label,
  startLine: 1,
  endLine: 1,
  startMs,
  durationMs: 40,
  status,
});
const call = (name: string, depth: number, startMs: number, durationMs: number): CallSpan => ({
  name,
  kind: 'built-in',
  block: 0,
  depth,
  startMs,
  durationMs,
  selfMs: 0,
  file: 0,
  line: 1,
});
const profile: Profile = {
  nuVersion: '0.115.1',
  exitCode: 1,
  totalMs: 100,
  blocks: [block('first', 10, 'ok'), block('second', 50, 'failed'), block('never', 0, 'skipped')],
  phases: [
    { name: 'resolve', durationMs: 5 },
    { name: 'download', durationMs: 0 },
    { name: 'start', durationMs: 8 },
    { name: 'parse', durationMs: 2 },
  ],
  deep: {
    files: [],
    maxDepth: 5,
    spans: [call('each', 0, 10, 30), call('sort', 1, 12, 5), call('sort-by', 0, 50, 20)],
  },
};
const { rows, bounds } = buildChart(profile.blocks, profile);
const names = (bars: Bar[]) => bars.map(({ name }) => name);

test('phases lead up to the blocks, and calls hang below them', () => {
  expect(rows.map(names)).toEqual([
    ['resolve', 'start', 'parse', 'first', 'second'],
    ['each', 'sort-by'],
    ['sort'],
  ]);
  expect(rows[0].map(({ startMs }) => startMs)).toEqual([-5, 0, 8, 10, 50]);
  expect(bounds).toEqual({ startMs: -5, endMs: 100 });
});

test('finds the bar at a time, or one close by', () => {
  expect(barAt(rows[1], 39)?.name).toBe('each');
  expect(barAt(rows[1], 45)).toBeUndefined();
  expect(barAt(rows[1], 49, 2)?.name).toBe('sort-by');
});

test('steps to callers, callees and along a row', () => {
  const [each, sortBy] = rows[1];
  expect(neighbour(rows, each, 'callee')?.name).toBe('sort');
  expect(neighbour(rows, each, 'next')).toBe(sortBy);
  expect(neighbour(rows, each, 'previous')).toBeUndefined();
  expect(neighbour(rows, sortBy, 'caller')?.name).toBe('second');
  expect(neighbour(rows, sortBy, 'callee')).toBeUndefined();
});

test('searches parts of names, or whole names in quotes', () => {
  expect(names(searchRows(rows, 'SORT').flat())).toEqual(['sort-by', 'sort']);
  expect(names(searchRows(rows, '"sort"').flat())).toEqual(['sort']);
});

test('CPU time becomes a share of a core, where the system tells it', () => {
  const samples = [
    { atMs: 100, memoryBytes: 9, cpuMs: 100 },
    { atMs: 110, memoryBytes: 7, cpuMs: 120 },
    { atMs: 200, memoryBytes: 7, cpuMs: 125 },
  ];
  const [memory, cpu] = usageTracks(samples);
  expect(memory.peak).toBe(9);
  expect(cpu.readings.map(({ value }) => value)).toEqual([1, 0.25]);
  expect(usageTracks([{ atMs: 100, memoryBytes: 9 }])).toHaveLength(1);
});
