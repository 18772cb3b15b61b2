import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { RunEvent } from '../../shared/run-events';
import { EventPump, PAUSE_ABOVE_BYTES, RESUME_BELOW_BYTES } from './event-pump';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const log: string[] = [];
  const pump = new EventPump(
    { pause: () => log.push('pause'), resume: () => log.push('resume') },
    (event) => log.push(event.type === 'output' ? Buffer.from(event.data).toString() : event.type),
  );
  return { pump, log };
}

const output = (text: string): RunEvent => ({
  type: 'output',
  stream: 'terminal',
  data: Buffer.from(text),
});
const flood = output('x'.repeat(PAUSE_ABOVE_BYTES + 1));

test('batches output without letting another event overtake it', () => {
  const { pump, log } = setUp();
  pump.push(output('a'));
  pump.push(output('b'));
  pump.push({ type: 'block', index: 1, startMs: 1 });
  pump.push(output('c'));
  vi.runAllTimers();
  expect(log).toEqual(['ab', 'block', 'c']);
});

test('pauses a run until the page has nearly caught up', () => {
  const { pump, log } = setUp();
  pump.push(flood);
  pump.acknowledge(PAUSE_ABOVE_BYTES + 1 - RESUME_BELOW_BYTES);
  expect(log).toEqual(['pause']);
  pump.acknowledge(1);
  expect(log).toEqual(['pause', 'resume']);
});

test('a released run drains without the page', () => {
  const { pump, log } = setUp();
  pump.push(flood);
  pump.release();
  pump.push(flood);
  expect(log).toEqual(['pause', 'resume']);
});
