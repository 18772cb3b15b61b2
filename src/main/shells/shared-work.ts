import type { FetchOptions, Progress } from '../../shared/progress';

type Caller = Pick<FetchOptions, 'signal' | 'onProgress'>;
type Work<T> = (signal: AbortSignal, onProgress: (progress: Progress) => void) => Promise<T>;

interface Job<T> {
  result: Promise<T>;
  controller: AbortController;
  callers: Set<Caller>;
}

/** Lets callers who want the same thing share one job, which goes on until all have cancelled. */
export class SharedWork<T> {
  private readonly jobs = new Map<string, Job<T>>();

  async join(key: string, work: Work<T>, { signal, onProgress }: Caller): Promise<T> {
    signal?.throwIfAborted();
    const job = this.jobs.get(key) ?? this.start(key, work);
    const caller = { onProgress };
    job.callers.add(caller);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        job.callers.delete(caller);
        const cancel = (): void => reject(signal?.reason as Error);
        if (job.callers.size > 0) return cancel();
        this.jobs.delete(key);
        job.controller.abort();
        // The last one out waits for the job's clean-up, since its process may be about to exit.
        job.result.then(cancel, cancel);
      };
      signal?.addEventListener('abort', leave);
      const settle =
        <V>(finish: (value: V) => void) =>
        (value: V): void => {
          signal?.removeEventListener('abort', leave);
          if (job.callers.has(caller)) finish(value);
        };
      job.result.then(settle(resolve), settle(reject));
    });
  }

  private start(key: string, work: Work<T>): Job<T> {
    const controller = new AbortController();
    const callers = new Set<Caller>();
    const report = (progress: Progress): void => {
      for (const caller of callers) caller.onProgress?.(progress);
    };
    // Deferred, so that the first caller has joined before there is any progress to miss.
    const result = Promise.resolve()
      .then(() => work(controller.signal, report))
      .finally(() => {
        if (!controller.signal.aborted) this.jobs.delete(key);
      });
    const job = { result, controller, callers };
    this.jobs.set(key, job);
    return job;
  }
}
