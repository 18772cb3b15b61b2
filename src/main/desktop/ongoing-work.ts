/** The runs and downloads that must not outlive the window. */
export class OngoingWork {
  private readonly cancels = new Map<Promise<unknown>, () => void>();

  async track<T>(work: Promise<T>, cancel: () => void): Promise<T> {
    this.cancels.set(work, cancel);
    try {
      return await work;
    } finally {
      this.cancels.delete(work);
    }
  }

  /** Tracks work that takes a signal, which `controller` can also set off. */
  abortable<T>(
    start: (signal: AbortSignal) => Promise<T>,
    controller = new AbortController(),
  ): Promise<T> {
    return this.track(start(controller.signal), () => controller.abort());
  }

  group(): WorkGroup {
    return new WorkGroup(this);
  }

  async endAll(): Promise<void> {
    for (const cancel of this.cancels.values()) cancel();
    await Promise.allSettled(this.cancels.keys());
  }
}

/** Work of one kind, each piece of which goes by a key, such as the id of its tab. */
class WorkGroup {
  private readonly stoppers = new Map<string, AbortController>();

  constructor(private readonly work: OngoingWork) {}

  has(key: string): boolean {
    return this.stoppers.has(key);
  }

  stop(key: string): void {
    this.stoppers.get(key)?.abort();
  }

  /**
   * Stops whatever had this key. `authorise` comes first, and may wait on a dialog, so quitting
   * does not wait for it. Work that is stopped meanwhile never starts.
   */
  async start<T>(
    key: string,
    perform: (signal: AbortSignal) => Promise<T>,
    authorise?: () => Promise<void>,
  ): Promise<T> {
    this.stop(key);
    const stopper = new AbortController();
    this.stoppers.set(key, stopper);
    try {
      await authorise?.();
      stopper.signal.throwIfAborted();
      return await this.work.abortable(perform, stopper);
    } finally {
      if (this.stoppers.get(key) === stopper) this.stoppers.delete(key);
    }
  }
}
