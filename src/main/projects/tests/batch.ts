import { randomUUID } from 'node:crypto';
import type { Contact } from '../../../shared/access';
import { type Driver, driverFor } from './driver';
import { type Cause, FailureReader } from './failure';
import { type Bench, type Ending, launch } from './launch';
import { type Outcome, outcomeOfEnding, resultOf } from './results';
import type { Output, Report, Step } from './steps';
import type { HookKind, Suite, Test } from './suite';

const NO_OUTPUT: Output = { stdout: '', stderr: '' };

const joined = (first: Partial<Output>, second: Partial<Output>): Output => ({
  stdout: (first.stdout ?? '') + (second.stdout ?? ''),
  stderr: (first.stderr ?? '') + (second.stderr ?? ''),
});

export interface BatchEnd {
  /** The tests that have no result yet. */
  left: Test[];
  /** Set if the file did not load. `culprit` is a test that is alone to blame. */
  unloaded?: { outcome: Outcome & { cause: Cause }; culprit?: Test };
}

/** One process, whose steps are: load the file, before-all, each test in turn, after-all. */
export class Batch {
  private readonly key = randomUUID();
  private readonly driver: Driver;
  private readonly failures: FailureReader;
  private readonly left: Test[];
  private readonly done = new Map<Test, Outcome>();
  private readonly contacts: Contact[] = [];
  private phase: 'load' | 'before-all' | 'tests' | 'after-all' | 'over' = 'load';
  /** What was printed before the first test, which is shown with it. */
  private opening = NO_OUTPUT;

  constructor(
    private readonly suite: Suite,
    tests: Test[],
    setUp: string[],
    private readonly bench: Bench,
  ) {
    const { nuVersion, request } = bench;
    this.left = [...tests];
    this.driver = driverFor(suite, tests, {
      root: request.project,
      nuVersion,
      key: this.key,
      setUp,
    });
    this.failures = new FailureReader(request.project, this.driver);
  }

  async run(): Promise<BatchEnd> {
    const { key, failures, contacts, left, bench } = this;
    this.announce();
    const onStep = (step: Step): void => this.take(step);
    const ending = await launch(this.driver.target, bench, { key, failures, contacts, onStep });
    if (bench.signal.aborted || this.phase === 'over') return { left };
    const outcome = outcomeOfEnding(ending, failures);
    if (this.phase === 'load')
      return { left, unloaded: { outcome, culprit: failures.culpritOf(ending.stderr) } };
    if (this.phase === 'tests')
      this.finishTest(this.exitCounts(ending) ? outcome : { ...outcome, cause: undefined });
    else this.finishHooks({ ...outcome, cause: this.blameHook(this.phase, outcome.cause) });
    return { left };
  }

  /** nupm goes by the exit code alone. */
  private exitCounts({ exitCode, limit }: Ending): boolean {
    return this.left[0]?.style !== 'nupm' || exitCode !== 0 || !!limit;
  }

  private take({ report, ...output }: Step): void {
    const outcome = { ...output, durationMs: report.ms, cause: this.causeOf(report) };
    if (this.phase === 'load') [this.phase, this.opening] = ['before-all', output];
    else if (this.phase === 'tests') {
      this.finishTest(outcome);
      this.announce();
    } else if (this.phase !== 'over') this.finishHooks(outcome);
  }

  private causeOf(report: Report): Cause | undefined {
    const cause = this.failures.fromReport(report);
    const hook = this.suite.hooks.find(({ name }) => name === report.hook);
    return cause && hook ? this.blameHook(hook.kind, cause, hook.name) : cause;
  }

  private blameHook(kind: HookKind, cause: Cause, name?: string): Cause {
    const hook = this.suite.hooks.find(
      (one) => one.kind === kind && (name ?? one.name) === one.name,
    );
    const message = `The ${kind} hook${name ? ` \`${name}\`` : ''} failed: ${cause.message}`;
    return { ...cause, message, place: cause.place ?? hook };
  }

  private finishTest(outcome: Outcome): void {
    const test = this.left.shift();
    const contacts = this.contacts.splice(0);
    if (test) this.settle(test, { ...outcome, ...joined(this.opening, outcome), contacts });
    this.opening = NO_OUTPUT;
    if (this.left.length === 0) this.phase = 'after-all';
  }

  /** As in nutest, a before-all or after-all hook that fails takes all of its tests with it. */
  private finishHooks({ cause, ...output }: Outcome): void {
    if (this.phase === 'before-all') {
      this.opening = joined(this.opening, output);
      this.phase = cause ? 'over' : 'tests';
      if (cause)
        for (const test of this.left.splice(0))
          this.settle(test, { ...this.opening, cause, contacts: this.contacts });
      return;
    }
    this.phase = 'over';
    for (const [index, [test, outcome]] of [...this.done].entries()) {
      const closing = index === this.done.size - 1 ? output : NO_OUTPUT;
      if (cause || closing.stdout || closing.stderr)
        this.settle(test, {
          ...outcome,
          ...joined(outcome, closing),
          cause: outcome.cause ?? cause,
        });
    }
  }

  private settle(test: Test, outcome: Outcome): void {
    this.done.set(test, outcome);
    this.bench.onEvent({ type: 'result', result: resultOf(test, this.bench, outcome) });
  }

  private announce(): void {
    const { nuVersion, onEvent } = this.bench;
    if (this.left[0]) onEvent({ type: 'running', id: this.left[0].id, nuVersion });
  }
}
