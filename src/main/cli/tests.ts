import { realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import { countResults, matchesFilter, type TestCase, type TestStyle } from '../../shared/tests';
import { discoverTests, listingOf } from '../projects/tests/discover';
import { toJunit } from '../projects/tests/junit';
import { lastFailures } from '../projects/tests/last-failures';
import { runTests, type TestJob, type VersionRun } from '../projects/tests/run-tests';
import { planTestRange } from '../projects/tests/test-range';
import { findTestRoot } from '../projects/tests/test-root';
import { writeFileAtomic } from '../store/atomic-write';
import { isInside } from '../store/containment';
import { withDraft } from './draft';
import { interruptSignal } from './interrupt';
import { printError, printJson, printNotice, warnOfNoSandbox } from './messages';
import { requestOf, type RunOptions } from './options';
import { liveReporter, printList, printSummary, reportJson } from './tests-report';
import { fetching } from './with-progress';

export interface TestOptions extends RunOptions {
  filter?: string;
  style?: TestStyle;
  failed?: boolean;
  allVersions?: boolean;
  list?: boolean;
  showOutput?: boolean;
  json?: boolean;
  junit?: string;
}

function checkOptions({ apply, draft, allVersions, junit }: TestOptions): void {
  if (apply && draft === undefined)
    throw new TidepoolError('usage', '--apply needs --draft FOLDER.');
  if (apply && allVersions)
    throw new TidepoolError(
      'usage',
      'Each version has a draft of its own, so none can be applied.',
      {
        hint: 'Leave out --all-versions or --apply.',
      },
    );
  if (junit !== undefined && statSync(resolve(junit), { throwIfNoEntry: false })?.isDirectory())
    throw new TidepoolError(
      'usage',
      `--junit needs a file's name, and ${resolve(junit)} is a folder.`,
    );
}

function choose(tests: TestCase[], root: string, place: string, options: TestOptions): TestCase[] {
  const { filter = '', style } = options;
  const here = tests.filter(({ file }) => isInside(place, join(root, file)));
  if (here.length === 0)
    throw new TidepoolError('usage', `There are no tests in ${place}.`, {
      hint: 'Put @test or #[test] above a command, or see `tidepool test --help` for the other styles.',
    });
  const matching = here.filter(
    (test) => matchesFilter(test, filter) && (style ?? test.style) === test.style,
  );
  if (matching.length === 0)
    throw new TidepoolError('usage', `No test in ${place} matches.`, {
      hint: '`tidepool test --list` shows them all.',
    });
  if (!options.failed) return matching;
  const failed = new Set(lastFailures(root));
  return matching.filter(({ id }) => failed.has(id));
}

function exitCodeOf(runs: VersionRun[]): number {
  if (interruptSignal().aborted) return EXIT_CODES.stopped;
  if (runs.length > 0 && runs.every(({ error }) => error)) return EXIT_CODES.error;
  return runs.some(({ error, results }) => error || countResults(results).failed > 0) ? 1 : 0;
}

async function rangeOf(root: string, options: TestOptions): Promise<string[]> {
  const plan = await fetching(options, (fetch) => planTestRange(root, options.nuVersion, fetch));
  plan.warnings.forEach(printNotice);
  return plan.candidates.map(({ version }) => version);
}

export async function testCommand(folder: string, options: TestOptions): Promise<void> {
  checkOptions(options);
  const project = findTestRoot(folder);
  const discovery = discoverTests(project);
  discovery.warnings.forEach(printNotice);
  const tests = choose(listingOf(discovery).tests, project, realpathSync.native(folder), options);
  if (options.list) return options.json ? printJson({ tests }) : printList(tests);

  const chosen = new Set(tests.map(({ id }) => id));
  const reporter = liveReporter(options);
  const job: TestJob = {
    request: { ...requestOf({ kind: 'script', args: [] }, options), project },
    discovery,
    isChosen: ({ id }) => chosen.has(id),
    signal: interruptSignal(),
    onEvent: reporter.onEvent,
  };
  if (job.request.noSandbox) warnOfNoSandbox();
  const start = performance.now();
  async function run(more: Partial<TestJob>): Promise<number> {
    const runs =
      tests.length > 0 ? await runTests({ ...job, ...more }).finally(reporter.clear) : [];
    if (tests.length === 0) printNotice('No test failed when it last ran.');
    if (options.json) printJson(reportJson(tests, runs));
    else printSummary(tests, runs, performance.now() - start);
    for (const { error } of runs) if (error) printError(error);
    if (options.junit !== undefined) writeFileAtomic(resolve(options.junit), toJunit(tests, runs));
    return (process.exitCode = exitCodeOf(runs));
  }

  if (options.allVersions)
    await run({ versions: await rangeOf(project, options), draftFolder: options.draft });
  else if (options.draft === undefined) await run({});
  else
    await withDraft(options.draft, !!options.apply, async (workingFolder) => {
      const exitCode = await run({ workingFolder });
      return { outcome: 'exited', exitCode, totalMs: performance.now() - start };
    });
}
