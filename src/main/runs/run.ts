import { toErrorReport } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import type { RunEvent, RunResult, TerminalSize } from '../../shared/run-events';
import type { RunRequest } from '../../shared/run-request';
import { execute } from './execute';
import type { RunIo } from './io';
import type { Job } from './job';
import { planJob } from './plan';
import type { Child, Controls } from './process/child';
import { PlanningClock } from './profiler/planning-clock';

const CTRL_C = '\x03';
/** Nushell does not notice Ctrl-C everywhere. This many in a row end the run regardless. */
const INSISTENT_INTERRUPTS = 3;

export interface Run extends Controls {
  /** Settles after the `finished` event, when nothing of the run is left. It never rejects. */
  result: Promise<RunResult>;
  /** What the request came to, once it is planned. */
  job?: Job;
  /** Cancels its downloads, or ends its whole process tree. */
  stop(): void;
}

class ActiveRun implements Run {
  readonly result: Promise<RunResult>;
  job?: Job;
  private readonly stopper = new AbortController();
  private child?: Child;
  private size?: TerminalSize;
  private paused = false;
  private typedAhead: (string | Uint8Array)[] = [];
  private interruptsInARow = 0;

  constructor(
    private readonly request: RunRequest,
    private readonly io: RunIo,
    private readonly emit: (event: RunEvent) => void,
  ) {
    this.result = Promise.resolve()
      .then(() => this.perform())
      .finally(() => io.standby?.dismiss())
      .catch((error: unknown) => this.failure(error))
      .then((result) => {
        emit({ type: 'finished', result });
        return result;
      });
  }

  write(data: string | Uint8Array): void {
    const isInterrupt = Buffer.from(data).toString() === CTRL_C;
    if (isInterrupt && !this.child) return this.stop();
    if (this.request.target.kind !== 'shell') {
      this.interruptsInARow = isInterrupt ? this.interruptsInARow + 1 : 0;
      if (this.interruptsInARow >= INSISTENT_INTERRUPTS) return this.stop();
    }
    if (this.child) this.child.write(data);
    else this.typedAhead.push(data);
  }

  resize(size: TerminalSize): void {
    this.size = size;
    this.child?.resize(size);
  }

  pause(): void {
    this.paused = true;
    this.child?.pause();
  }

  resume(): void {
    this.paused = false;
    this.child?.resume();
  }

  stop(): void {
    this.stopper.abort();
  }

  private async perform(): Promise<RunResult> {
    const { request, emit } = this;
    const { signal } = this.stopper;
    if (request.noSandbox && this.io.workingFolder?.shownAt) {
      emit({
        type: 'notice',
        message:
          'Without a sandbox, only relative paths lead into the draft. A full path changes the real file, with no undo.',
      });
    }
    const clock = new PlanningClock();
    const job = await planJob(request, {
      freshness: request.freshness,
      signal,
      onProgress(progress) {
        clock.step(progress);
        emit({ type: 'progress', ...progress });
      },
      onNotice: (message) => emit({ type: 'notice', message }),
    });
    signal.throwIfAborted();
    this.job = job;
    const planning = clock.finish();
    const ended = await execute(
      job,
      { ...this.io, terminal: this.io.terminal && (this.size ?? this.io.terminal) },
      {
        emit,
        signal,
        onSpawn: (child) => this.attach(child),
        wasInterrupted: () => this.interruptsInARow > 0,
      },
    );
    ended.profile?.phases?.unshift(...planning);
    return ended;
  }

  private attach(child: Child): void {
    this.child = child;
    if (this.size) child.resize(this.size);
    if (this.paused) child.pause();
    for (const data of this.typedAhead.splice(0)) child.write(data);
  }

  private failure(error: unknown): RunResult {
    if (this.stopper.signal.aborted)
      return { outcome: 'stopped', exitCode: EXIT_CODES.stopped, totalMs: 0 };
    return { outcome: 'error', error: toErrorReport(error) };
  }
}

/** The one way to run anything. No event is emitted before this returns. */
export function startRun(request: RunRequest, io: RunIo, onEvent: (event: RunEvent) => void): Run {
  return new ActiveRun(request, io, onEvent);
}
