import { expect, test, vi } from 'vitest';
import type { Progress } from '../../shared/progress';
import { SharedWork } from './shared-work';

test("one caller's cancel leaves the job running for the other", async () => {
  const shared = new SharedWork<boolean>();
  const first = new AbortController();
  const onProgress = vi.fn();
  const work = vi.fn(async (signal: AbortSignal, report: (progress: Progress) => void) => {
    first.abort();
    report({ message: 'Half way' });
    return signal.aborted;
  });
  const cancelled = shared.join('key', work, { signal: first.signal });
  const kept = shared.join('key', work, { onProgress });
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(await kept).toBe(false);
  expect(work).toHaveBeenCalledOnce();
  expect(onProgress).toHaveBeenCalledWith({ message: 'Half way' });
});

test('a caller who comes after everyone has cancelled gets a new job', async () => {
  const shared = new SharedWork<string>();
  const first = new AbortController();
  const cancelled = shared.join('key', async () => 'old', { signal: first.signal });
  first.abort();
  const later = shared.join('key', async () => 'new', {});
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(await later).toBe('new');
});

test('a failure is not remembered', async () => {
  const shared = new SharedWork<string>();
  await expect(shared.join('key', () => Promise.reject(new Error('No')), {})).rejects.toThrow('No');
  expect(await shared.join('key', async () => 'yes', {})).toBe('yes');
});
