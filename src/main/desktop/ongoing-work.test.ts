import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { OngoingWork } from './ongoing-work';

test('work is stopped by its key, by its successor and by the end of the window', async () => {
  const work = new OngoingWork();
  const group = work.group();
  const begin = (key: string) =>
    new Promise<{ ended: Promise<unknown> }>((begun) => {
      const ended = group.start(key, (signal) => {
        begun({ ended });
        return once(signal, 'abort');
      });
    });
  const [first, other] = [await begin('a'), await begin('b')];
  const second = await begin('a');
  await first.ended;
  group.stop('b');
  await other.ended;
  expect([group.has('a'), group.has('b')]).toEqual([true, false]);
  await work.endAll();
  await second.ended;
  expect(group.has('a')).toBe(false);
});

test('work that waits for an answer holds up no quitting, and never starts once stopped', async () => {
  const work = new OngoingWork();
  const [group, perform, user] = [work.group(), vi.fn(), new EventTarget()];
  const ended = group.start('a', perform, async () => void (await once(user, 'answer')));
  await work.endAll();
  group.stop('a');
  user.dispatchEvent(new Event('answer'));
  await expect(ended).rejects.toMatchObject({ name: 'AbortError' });
  expect(perform).not.toHaveBeenCalled();
});
