import type { Contact } from '../../../shared/access';
import { TidepoolError } from '../../../shared/errors';
import { DEFAULT_LIMITS, limitHit } from '../../../shared/limits';
import type { RunRequest, ScriptTarget } from '../../../shared/run-request';
import { DEFAULT_TEST_TIMEOUT_MS, type TestEvent } from '../../../shared/tests';
import type { Module } from '../../modules/module';
import type { Ended } from '../../runs/execute';
import type { RunIo } from '../../runs/io';
import { startRun } from '../../runs/run';
import type { FailureReader } from './failure';
import { type Output, type Step, StepReader } from './steps';

/** The longest delay that `setTimeout` keeps. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Its `timeoutMs` is for each test. */
export type TestRequest = Omit<RunRequest, 'target'> & { project: string };

/** What the suites of one version share. */
export interface Bench {
  /** With the exact shell. */
  request: TestRequest;
  nuVersion: string;
  modules: Module[];
  workingFolder?: RunIo['workingFolder'];
  signal: AbortSignal;
  onEvent: (event: TestEvent) => void;
}

export interface Listener {
  key: string;
  failures: FailureReader;
  contacts: Contact[];
  onStep: (step: Step) => void;
}

/** How a process ended, with the time and output of the step that it was in. */
export type Ending = Ended & Output & { stepMs: number };

/** Runs a script, and gives each of its steps the whole time limit. */
export async function launch(
  target: ScriptTarget,
  bench: Bench,
  listener: Listener,
): Promise<Ending> {
  const { timeoutMs = DEFAULT_TEST_TIMEOUT_MS, ...request } = bench.request;
  const late = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let stepStart = performance.now();
  function beginStep(): void {
    clearTimeout(timer);
    stepStart = performance.now();
    timer = setTimeout(() => late.abort(), Math.min(timeoutMs, MAX_DELAY_MS));
  }
  const steps = new StepReader(listener.key, (step) => {
    // A step that ends while the process is being stopped would pass its blame to the next.
    if (late.signal.aborted) return;
    beginStep();
    listener.onStep(step);
  });
  const run = startRun({ ...request, target }, { workingFolder: bench.workingFolder }, (event) => {
    if (event.type === 'output')
      steps.push(event.stream === 'stderr' ? 'stderr' : 'stdout', event.data);
    else if (event.type === 'contact') listener.contacts.push(event);
    else if (event.type === 'notice' || event.type === 'progress') bench.onEvent(event);
    else if (event.type === 'started') {
      listener.failures.paths = event.paths ?? [];
      listener.failures.scriptPath = event.scriptPath;
      beginStep();
    }
  });
  const ending = AbortSignal.any([bench.signal, late.signal]);
  const stop = (): void => run.stop();
  ending.addEventListener('abort', stop);
  if (ending.aborted) stop();
  const result = await run.result;
  ending.removeEventListener('abort', stop);
  clearTimeout(timer);
  if (result.outcome === 'error') throw TidepoolError.from(result.error);
  const limit = late.signal.aborted
    ? limitHit('time', { ...DEFAULT_LIMITS, timeoutMs })
    : result.limit;
  return { ...result, ...steps.rest(), limit, stepMs: performance.now() - stepStart };
}
