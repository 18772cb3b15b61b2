import { TidepoolError } from '../../../shared/errors';
import type { CallArgument } from '../../../shared/ipc';
import type { TestEvent } from '../../../shared/tests';
import { discoverTests, listingOf } from '../../projects/tests/discover';
import { lastFailures } from '../../projects/tests/last-failures';
import { fetchOptions, runTests, type TestJob } from '../../projects/tests/run-tests';
import { planTestRange } from '../../projects/tests/test-range';
import { findProjectRoot } from '../../modules/project-root';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function testHandlers({
  send,
  files,
  consent,
  work,
  grants,
  drafts,
}: HandlerContext): Handlers<'tests'> {
  /** By the id of the tab, which has one run at a time. */
  const runs = work.group();

  /** Reading runs nothing, so the folder that is open needs no agreement for it. */
  async function authoriseReading(project: string): Promise<void> {
    // It may have been removed since its tab was opened, which this puts into words.
    findProjectRoot(project);
    if (!files.allowsModule(project)) await consent.toRunProject(project);
  }

  async function run(
    { tabId, project, ids, range, settings }: CallArgument<'tests.run'>,
    signal: AbortSignal,
  ): Promise<void> {
    const granted = grants.bindProject(tabId, project);
    const { draftFolder } = granted.describe();
    const chosen = ids && new Set(ids);
    const job: TestJob = {
      request: { ...settings, project, grants: granted.grants },
      discovery: discoverTests(project),
      isChosen: ({ id }) => chosen?.has(id) ?? true,
      signal,
      onEvent: (event: TestEvent) => send('tests.event', { tabId, event }),
    };
    const options = fetchOptions(job);
    if (range !== undefined) {
      const { candidates, warnings } = await planTestRange(project, range || undefined, options);
      for (const message of warnings) options.onNotice?.(message);
      await runTests({ ...job, draftFolder, versions: candidates.map(({ version }) => version) });
    } else {
      const draft =
        draftFolder === undefined ? undefined : await drafts.renew(tabId, draftFolder, options);
      await runTests({ ...job, workingFolder: draft?.workingFolder });
    }
    signal.throwIfAborted();
  }

  return {
    async 'tests.list'({ project }) {
      await authoriseReading(project);
      return { ...listingOf(discoverTests(project)), failed: lastFailures(project) };
    },
    async 'tests.planRange'({ project, range }) {
      await authoriseReading(project);
      return work.abortable((signal) => planTestRange(project, range, { signal }));
    },
    async 'tests.useDraft'({ tabId, project }) {
      await consent.toRunProject(project);
      grants.bindProject(tabId, project).draftFolder = project;
    },
    'tests.run'(job) {
      const { tabId, project, settings } = job;
      if (runs.has(tabId)) throw new TidepoolError('usage', 'These tests are already running.');
      return runs.start(
        tabId,
        (signal) => run(job, signal),
        () => consent.toRun('these tests', { ...settings, project }),
      );
    },
    'tests.stop': ({ tabId }) => runs.stop(tabId),
  };
}
