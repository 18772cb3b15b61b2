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

  async endAll(): Promise<void> {
    for (const cancel of this.cancels.values()) cancel();
    await Promise.allSettled(this.cancels.keys());
  }
}
