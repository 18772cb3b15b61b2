import type { Block, Phase, TimedBlock } from '../../shared/profile';
import type { RunEvent } from '../../shared/run-events';
import type { Environment } from './environment';
import { EscapeGuard } from './escape-guard';
import type { OutputStream } from './process/child';
import { OutputFilter } from './profiler/output-filter';
import { type Ending, Timeline } from './profiler/timeline';

const TAIL_BYTES = 8192;
/** The mark that resources/nu/mark.nu prints when it is loaded. */
const STARTED_MARK = 999_999;
/** The mark that resources/nu/deep.nu prints after the script. */
const ENDED_MARK = 999_998;

/** Turns what a process writes into a run's events, and keeps its time. */
export class Recorder {
  readonly blocks: Block[];
  private readonly timeline: Timeline;
  private readonly filter?: OutputFilter;
  private readonly guard = new EscapeGuard();
  private lastOutput: Buffer = Buffer.alloc(0);
  private tailIsStdout = true;
  private startedMs?: number;
  private endedMs?: number;
  private launchedAt = { epochMs: 0, ns: 0n };

  constructor(
    private readonly environment: Environment,
    private readonly emit: (event: RunEvent) => void,
    /** Called before a block's event, and after it. */
    private readonly around: { before: () => void; after: (block: Block) => void },
  ) {
    const { script, instrumented } = environment;
    this.blocks = instrumented?.blocks ?? [];
    this.timeline = new Timeline(this.blocks);
    if (script && (instrumented || script.runPath !== script.userPath)) {
      this.filter = new OutputFilter(
        { ...script, insertions: instrumented?.insertions ?? [] },
        (stream, data) => this.deliver(stream, data),
        ({ block, epochMs }) => this.begin(block, epochMs - this.launchedAt.epochMs),
      );
    }
  }

  /** The end of the output in which a failure would be told. */
  get tail(): string {
    return this.lastOutput.toString();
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
    else this.deliver(stream, data);
  }

  finish(ending: Omit<Ending, 'errorLine'>): TimedBlock[] {
    this.filter?.flush();
    return this.timeline.finish({
      ...ending,
      totalMs: Math.min(ending.totalMs, this.endedMs ?? Infinity),
      errorLine: this.filter?.reportedLine,
    });
  }

  /** How the time before the first block divides. */
  launchPhases(firstBlockMs: number): Phase[] {
    const startMs = Math.max(0, Math.min(this.startedMs ?? firstBlockMs, firstBlockMs));
    return [
      { name: 'start', durationMs: startMs },
      { name: 'parse', durationMs: firstBlockMs - startMs },
    ];
  }

  private deliver(stream: OutputStream, written: Buffer): void {
    const data = stream === 'terminal' ? this.guard.push(written) : written;
    // Until there is another stream, errors may be arriving with standard output.
    if (stream !== 'stdout' && this.tailIsStdout)
      [this.tailIsStdout, this.lastOutput] = [false, Buffer.alloc(0)];
    if (stream !== 'stdout' || this.tailIsStdout) {
      const recent = data.length < TAIL_BYTES ? Buffer.concat([this.lastOutput, data]) : data;
      this.lastOutput = recent.subarray(-TAIL_BYTES);
    }
    if (data.length > 0) this.emit({ type: 'output', stream, data });
  }

  private begin(index: number, atMs: number): void {
    if (index === STARTED_MARK) this.startedMs ??= atMs;
    if (index === ENDED_MARK) this.endedMs = atMs;
    const startMs = this.timeline.begin(index, Math.min(atMs, this.elapsedMs));
    if (startMs === undefined) return;
    this.around.before();
    this.emit({ type: 'block', index, startMs });
    this.around.after(this.blocks[index] as Block);
  }
}
