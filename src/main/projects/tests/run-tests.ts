import { availableParallelism } from 'node:os';
import pMap from 'p-map';
import { type ErrorReport, toErrorReport } from '../../../shared/errors';
import type { FetchOptions } from '../../../shared/progress';
import type { TestCase, TestEvent, TestResult } from '../../../shared/tests';
import { readManifest } from '../../modules/manifests/read';
import { resolveProject, type ResolvedProject } from '../../runs/plan-project';
import { createDraft } from '../../sandbox/drafts/draft';
import { type Discovery, listingOf } from './discover';
import { needsAttributes, OLDEST_FOR_ATTRIBUTES } from './driver';
import { rememberFailures } from './last-failures';
import type { Bench, TestRequest } from './launch';
import { runSuite } from './run-suite';
import type { Suite } from './suite';
import { runsTests, tooOld } from './test-range';

export interface TestJob extends Pick<Bench, 'workingFolder' | 'signal' | 'onEvent'> {
  request: TestRequest;
  discovery: Discovery;
  isChosen: (test: TestCase) => boolean;
  /** Exact versions, in place of the request's one. */
  versions?: string[];
  /** Each of `versions` works in a copy of this folder, which is thrown away. */
  draftFolder?: string;
}

export interface VersionRun {
  nuVersion: string;
  results: TestResult[];
  /** Why some or all of its tests have no result. */
  error?: ErrorReport;
}

export function fetchOptions({ request, signal, onEvent }: TestJob): FetchOptions {
  return {
    freshness: request.freshness,
    signal,
    onProgress: (progress) => onEvent({ type: 'progress', ...progress }),
    onNotice: (message) => onEvent({ type: 'notice', message }),
  };
}

async function runSuites(
  suites: Suite[],
  { shell, modules }: ResolvedProject,
  job: TestJob,
): Promise<void> {
  if (!runsTests(shell.version)) throw tooOld();
  const { request, workingFolder, signal, onEvent } = job;
  // What had to be fetched or refreshed has been, once for all the suites.
  const freshness = request.freshness === 'refresh' ? 'cached' : request.freshness;
  const bench: Bench = {
    request: { ...request, nuVersion: shell.id, freshness },
    nuVersion: shell.version,
    modules,
    workingFolder,
    signal,
    onEvent,
  };
  // Suites that write to the same files would spoil each other's results.
  const canWrite = request.noSandbox || workingFolder || request.grants?.write?.length;
  const errors: unknown[] = [];
  await pMap(
    suites,
    async (suite) => {
      if (!signal.aborted)
        await runSuite(suite, bench).catch((error: unknown) => errors.push(error));
    },
    { concurrency: canWrite ? 1 : availableParallelism() },
  );
  if (errors.length > 0) throw errors[0];
}

async function runOn(
  nuVersion: string,
  suites: Suite[],
  job: TestJob,
  known?: ResolvedProject,
): Promise<VersionRun> {
  const { request, draftFolder, signal } = job;
  const results = new Map<string, TestResult>();
  function onEvent(event: TestEvent): void {
    if (event.type === 'result') results.set(event.result.id, event.result);
    job.onEvent(event);
  }
  let error: ErrorReport | undefined;
  try {
    const resolved = known ?? (await resolveProject({ ...request, nuVersion }, fetchOptions(job)));
    const draft =
      draftFolder === undefined ? undefined : await createDraft(draftFolder, fetchOptions(job));
    const workingFolder = draft?.workingFolder ?? job.workingFolder;
    await runSuites(suites, resolved, { ...job, workingFolder, onEvent }).finally(() =>
      draft?.discard(),
    );
  } catch (thrown) {
    if (!signal.aborted) {
      error = toErrorReport(thrown);
      onEvent({ type: 'unavailable', nuVersion, error });
    }
  }
  const inOrder = suites.flatMap(({ tests }) => tests.flatMap(({ id }) => results.get(id) ?? []));
  return { nuVersion, results: inOrder, error };
}

/** Code that loads only on an old Nushell must not lead its tests to one on which they cannot exist. */
async function resolveFor(suites: Suite[], job: TestJob): Promise<ResolvedProject> {
  const { request } = job;
  const isFree = (request.nuVersion ?? readManifest(request.project, '').nuVersion) === undefined;
  const isNew = isFree && suites.some(({ tests }) => tests.some(needsAttributes));
  const nuVersion = isNew ? `>=${OLDEST_FOR_ATTRIBUTES}` : request.nuVersion;
  return resolveProject({ ...request, nuVersion }, fetchOptions(job));
}

/** Runs the chosen tests, a version at a time. Once stopped, it returns what had ended. */
export async function runTests(job: TestJob): Promise<VersionRun[]> {
  const { request, discovery, signal, onEvent } = job;
  const suites = discovery.suites
    .map((suite) => ({ ...suite, tests: suite.tests.filter(job.isChosen) }))
    .filter(({ tests }) => tests.length > 0);
  const known = job.versions ? undefined : await resolveFor(suites, job);
  const versions = known ? [known.shell.version] : (job.versions ?? []);
  const chosen = suites.flatMap(({ tests }) => tests.map(({ id }) => id));
  onEvent({ type: 'planned', tests: listingOf(discovery).tests, chosen, versions });
  const runs: VersionRun[] = [];
  for (const version of versions)
    if (!signal.aborted) runs.push(await runOn(version, suites, job, known));
  try {
    rememberFailures(
      request.project,
      runs.flatMap(({ results }) => results),
    );
  } catch (error) {
    onEvent({
      type: 'notice',
      message: `Could not note which tests failed: ${toErrorReport(error).message}`,
    });
  }
  return runs;
}
