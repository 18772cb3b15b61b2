import type { AccessWish, Contact } from '../../../shared/access';
import type { TestResult, TestStatus } from '../../../shared/tests';
import { grantsFor } from '../../runs/job';
import { STAGE_ROOT } from '../../runs/stage';
import { findWishes } from '../../runs/wishes';
import { isInside } from '../../store/containment';
import { type Cause, type FailureReader, withoutColours } from './failure';
import type { Bench, Ending } from './launch';
import type { Output } from './steps';
import type { Test } from './suite';

export interface Outcome extends Partial<Output> {
  durationMs?: number;
  cause?: Cause;
  contacts?: Contact[];
}

function wishesOf({ request, workingFolder }: Bench, outcome: Outcome): AccessWish[] | undefined {
  const { cause, stderr = '', contacts = [] } = outcome;
  if (request.noSandbox || !cause || cause.limit) return undefined;
  const grants = grantsFor(request);
  const shown = [...(grants.read ?? []), ...(grants.write ?? [])];
  const wishes = findWishes({
    tail: `${stderr.slice(-4000)}\n${cause.detail ?? cause.message}`,
    contacts,
    args: [],
    grants,
    folders: { work: request.project, home: `${STAGE_ROOT}/home`, temp: '/tmp' },
    base: workingFolder?.shownAt ? undefined : request.project,
    isShown: (path) => shown.some((folder) => isInside(folder, path)),
  });
  if (wishes.length > 0) return wishes;
  // Before 0.101 the error has no excerpt to tell the path by.
  const wasReadOnly = /^Read-only file system/.test(cause.detail ?? '') && !workingFolder?.shownAt;
  return wasReadOnly && !grants.write?.length
    ? [{ kind: 'write', value: request.project }]
    : undefined;
}

export function resultOf(test: Test, bench: Bench, outcome: Outcome): TestResult {
  const { durationMs = 0, stdout = '', stderr = '', cause } = outcome;
  const ran: TestStatus = cause ? 'failed' : 'passed';
  const { file, line } = cause?.place ?? test;
  return {
    id: test.id,
    nuVersion: bench.nuVersion,
    status: test.isIgnored ? 'skipped' : ran,
    durationMs: Math.round(durationMs * 1000) / 1000,
    stdout: withoutColours(stdout),
    stderr: withoutColours(stderr),
    failure: cause && {
      message: cause.message,
      detail: cause.detail,
      file,
      line,
      limit: cause.limit,
      wishes: wishesOf(bench, outcome),
    },
  };
}

/** What to say of the step in which a process ended. Nushell's report moves from its output to its cause. */
export function outcomeOfEnding(
  ending: Ending,
  failures: FailureReader,
): Outcome & { cause: Cause } {
  const { limit, exitCode, stdout, stepMs: durationMs } = ending;
  const stderr = withoutColours(ending.stderr);
  if (limit) return { stdout, stderr, durationMs, cause: { message: limit.message, limit } };
  const cause = exitCode === 0 ? undefined : failures.fromText(stderr);
  if (cause) {
    const before = stderr.slice(0, stderr.indexOf('Error: '));
    return { stdout, stderr: before, durationMs, cause };
  }
  const message = `It ended Nushell, with exit code ${exitCode}.`;
  return { stdout, stderr, durationMs, cause: { message } };
}
