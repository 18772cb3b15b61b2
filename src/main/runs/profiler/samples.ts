import type { UsageSample } from '../../../shared/profile';

const MAX_SAMPLES = 2000;

/** Readings of a run's use. A long run keeps fewer of them to the second. */
export class Samples {
  kept: UsageSample[] = [];
  private stride = 1;
  private offered = 0;

  add({ atMs, memoryBytes, cpuMs }: UsageSample): void {
    if (this.offered++ % this.stride !== 0) return;
    // A process that has ended, but not yet been waited for, drops out of the sum for a moment.
    this.kept.push({
      atMs,
      memoryBytes,
      cpuMs: cpuMs === undefined ? undefined : Math.max(cpuMs, this.kept.at(-1)?.cpuMs ?? 0),
    });
    if (this.kept.length < MAX_SAMPLES) return;
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}
