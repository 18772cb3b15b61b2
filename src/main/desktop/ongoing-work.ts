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

  async endAll(): Promise<void> {
    for (const cancel of this.cancels.values()) cancel();
    await Promise.allSettled(this.cancels.keys());
  }
}
