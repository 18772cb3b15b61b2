import { randomUUID } from 'node:crypto';
import { join, relative } from 'node:path';
import { quote } from '../../nu/strings';
import { Batch } from './batch';
import { hasAttributes, isCallable, needsAttributes, OLDEST_FOR_ATTRIBUTES } from './driver';
import { FailureReader } from './failure';
import { type Bench, launch } from './launch';
import { type Outcome, outcomeOfEnding, resultOf } from './results';
import type { Suite, Test } from './suite';
import { importsFor } from './surroundings';

async function runScript({ id, file }: Test, bench: Bench): Promise<Outcome> {
  const { request, nuVersion } = bench;
  const failures = new FailureReader(request.project);
  bench.onEvent({ type: 'running', id, nuVersion });
  const ending = await launch(
    { kind: 'script', path: join(request.project, file), args: [] },
    bench,
    { key: randomUUID(), failures, contacts: [], onStep: () => undefined },
  );
  const outcome = outcomeOfEnding(ending, failures);
  return ending.exitCode === 0 && !ending.limit ? { ...outcome, cause: undefined } : outcome;
}

/** Why a test cannot even be tried. */
function obstacleTo(test: Test, { hooks }: Suite, nuVersion: string): string | undefined {
  const { body, style } = test;
  if (needsAttributes(test) && !hasAttributes(nuVersion))
    return `Attributes such as @${style === 'example' ? style : 'test'} need Nushell ${OLDEST_FOR_ATTRIBUTES} or later.`;
  const called = [
    ...(body.kind === 'command' ? [body.command] : []),
    ...hooks.map(({ name }) => name),
  ];
  const name = called.find((one) => !isCallable(one));
  return name === undefined
    ? name
    : `Nushell cannot call a command named ${quote(name)}. Rename it.`;
}

/** A relative path, which leads into a draft where there is one. */
function moveFor({ packageFolder = '' }: Suite, { request, workingFolder }: Bench): string[] {
  const path = relative(
    workingFolder?.shownAt ?? request.project,
    join(request.project, packageFolder),
  );
  return path ? [`cd ${quote(path)}`] : [];
}

/** Gives every test a result, unless it is stopped. After one that ends its process, the rest get a new one. */
export async function runSuite(suite: Suite, bench: Bench): Promise<void> {
  const { request, signal, nuVersion, modules } = bench;
  const settle = (test: Test, outcome: Outcome): void =>
    bench.onEvent({ type: 'result', result: resultOf(test, bench, outcome) });
  let left: Test[] = [];
  for (const test of suite.tests) {
    const message = obstacleTo(test, suite, nuVersion);
    if (test.isIgnored) settle(test, {});
    else if (message) settle(test, { cause: { message } });
    else if (test.body.kind !== 'script') left.push(test);
    else {
      const outcome = await runScript(test, bench);
      if (!signal.aborted) settle(test, outcome);
    }
  }
  let imports = left.length > 0 ? importsFor(request.project, suite, modules) : [];
  while (left.length > 0 && !signal.aborted) {
    const end = await new Batch(suite, left, [...moveFor(suite, bench), ...imports], bench).run();
    left = end.left;
    if (!end.unloaded) continue;
    const { outcome, culprit } = end.unloaded;
    // Another file's mistake must not fail this one's tests.
    if (!culprit && imports.length > 0) {
      imports = [];
      continue;
    }
    const message = `${culprit ? 'It does not parse' : 'Its file does not load'}: ${outcome.cause.message}`;
    for (const test of culprit ? [culprit] : left)
      settle(test, { ...outcome, durationMs: 0, cause: { ...outcome.cause, message } });
    left = culprit ? left.filter((test) => test !== culprit) : [];
  }
}
