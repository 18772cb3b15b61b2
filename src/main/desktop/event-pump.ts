import type { RunEvent } from '../../shared/run-events';

const BATCH_MS = 5;
/** Under a tenth of a second's work for xterm.js, which is how long output can lag behind a Ctrl-C. */
export const PAUSE_ABOVE_BYTES = 500_000;
/** Early enough that the page never runs dry while the next batch is on its way. */
export const RESUME_BELOW_BYTES = 250_000;

interface Source {
  pause(): void;
  resume(): void;
}

/** Carries a run's events to the page in order, batching output and pausing a run that outpaces it. */
export class EventPump {
  private batch: Uint8Array[] = [];
  private timer?: NodeJS.Timeout;
  private unacknowledgedBytes = 0;
  private state: 'flowing' | 'paused' | 'released' = 'flowing';

  constructor(
    private readonly source: Source,
    private readonly deliver: (event: RunEvent) => void,
  ) {}

  push(event: RunEvent): void {
    if (event.type !== 'output') {
      this.flush();
      this.deliver(event);
      return;
    }
    this.batch.push(event.data);
    this.timer ??= setTimeout(() => this.flush(), BATCH_MS);
    this.unacknowledgedBytes += event.data.length;
    if (this.state === 'flowing' && this.unacknowledgedBytes > PAUSE_ABOVE_BYTES) {
      this.state = 'paused';
      this.source.pause();
    }
  }

  acknowledge(bytes: number): void {
    this.unacknowledgedBytes -= bytes;
    if (this.state === 'paused' && this.unacknowledgedBytes < RESUME_BELOW_BYTES) {
      this.state = 'flowing';
      this.source.resume();
    }
  }

  /** For a run that is being stopped: it must drain even if the page is no longer listening. */
  release(): void {
    if (this.state === 'paused') this.source.resume();
    this.state = 'released';
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.batch.length === 0) return;
    // A small Buffer is a view of Node's shared pool, and IPC would send the whole pool along.
    const data = new Uint8Array(this.batch.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const chunk of this.batch.splice(0)) {
      data.set(chunk, offset);
      offset += chunk.length;
    }
    this.deliver({ type: 'output', stream: 'terminal', data });
  }
}
