import type { Block, TimedBlock } from '../../shared/profile';
import type { RunEvent } from '../../shared/run-events';
import type { Environment } from './environment';
import type { OutputStream } from './process/child';
import { OutputFilter } from './profiler/output-filter';
import { type Ending, Timeline } from './profiler/timeline';

/** Turns what a process writes into a run's events, and keeps its time. */
export class Recorder {
  readonly blocks: Block[];
  private readonly timeline: Timeline;
  private readonly filter?: OutputFilter;
  private launchedAt = { epochMs: 0, ns: 0n };

  constructor(
    private readonly environment: Environment,
    private readonly emit: (event: RunEvent) => void,
  ) {
    const { script, instrumented } = environment;
    this.blocks = instrumented?.blocks ?? [];
    this.timeline = new Timeline(this.blocks);
    if (script && (instrumented || script.runPath !== script.userPath)) {
      this.filter = new OutputFilter(
        { ...script, insertions: instrumented?.insertions ?? [] },
        (stream, data) => emit({ type: 'output', stream, data }),
        ({ block, epochMs }) => this.begin(block, epochMs - this.launchedAt.epochMs),
      );
    }
  }

  /** Whether standard error has to pass through here. */
  get filtersOutput(): boolean {
    return this.filter !== undefined;
  }

  get elapsedMs(): number {
    return Number((process.hrtime.bigint() - this.launchedAt.ns) / 1000n) / 1000;
  }

  launch(): void {
    // Date.now() rounds down, which would put marks up to a millisecond late and some past the end.
    this.launchedAt = { epochMs: Date.now() + 1, ns: process.hrtime.bigint() };
    if (this.environment.instrumented?.marksFirstBlock === false) this.begin(0, 0);
  }

  output(stream: OutputStream, data: Buffer): void {
    if (this.filter) this.filter.push(stream, data);
    else this.emit({ type: 'output', stream, data });
  }

  finish(ending: Omit<Ending, 'errorLine'>): TimedBlock[] {
    this.filter?.flush();
    return this.timeline.finish({ ...ending, errorLine: this.filter?.reportedLine });
  }

  private begin(index: number, atMs: number): void {
    const startMs = this.timeline.begin(index, Math.min(atMs, this.elapsedMs));
    if (startMs !== undefined) this.emit({ type: 'block', index, startMs });
  }
}
