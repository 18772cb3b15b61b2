import type { Progress } from '../../shared/progress';
import { call, listen } from '../bridge';
import { attempt } from '../notifications/store';

/** Something that main is doing for a lesson. */
export interface Work {
  progress: Progress;
  stop: () => void;
}

const watchers = new Map<string, (progress: Progress) => void>();

export function connectWork(): void {
  listen('lessons.working', ({ id, progress }) => watchers.get(id)?.(progress));
}

/** Tells `show` of the work from its start, and with `undefined` of its end. */
export async function perform<T>(
  message: string,
  show: (work: Work | undefined) => void,
  start: (id: string) => Promise<T>,
): Promise<T> {
  const id = crypto.randomUUID();
  const stop = (): void => attempt(call('lessons.stop', { id }));
  watchers.set(id, (progress) => show({ progress, stop }));
  show({ progress: { message }, stop });
  try {
    return await start(id);
  } finally {
    watchers.delete(id);
    show(undefined);
  }
}
