import type { Phase } from '../../../shared/profile';
import type { Progress } from '../../../shared/progress';

const DOWNLOADING = /^(Looking|Fetching|Downloading|Unpacking)/;

/** Divides the time before the launch into working things out and waiting for the network. */
export class PlanningClock {
  private readonly spent = { resolve: 0, download: 0 };
  private current: 'resolve' | 'download' = 'resolve';
  private since = process.hrtime.bigint();

  step({ message }: Progress): void {
    this.account();
    this.current = DOWNLOADING.test(message) ? 'download' : 'resolve';
  }

  finish(): Phase[] {
    this.account();
    return [
      { name: 'resolve', durationMs: this.spent.resolve },
      { name: 'download', durationMs: this.spent.download },
    ];
  }

  private account(): void {
    const now = process.hrtime.bigint();
    this.spent[this.current] += Number((now - this.since) / 1000n) / 1000;
    this.since = now;
  }
}
