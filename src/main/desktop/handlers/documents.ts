import type { CallArgument } from '../../../shared/ipc';
import type { FetchOptions } from '../../../shared/progress';
import type { RunRequest } from '../../../shared/run-request';
import type { Surroundings } from '../../documents/run-fences';
import { trustedProjects } from '../../keeping/trusted-projects';
import { projectOf } from '../../projects/embeds/script';
import { planJob } from '../../runs/plan';
import type { Handlers } from '../gateway';
import type { OpenPages } from '../open-pages';
import type { HandlerContext } from './context';

const TIME_LIMIT_MS = 30_000;
const PAGE_WIDTH = 96;

type Page = CallArgument<'documents.refresh'> & { isReadme?: boolean };

// Markdown and YAML are parsed only once a page is run, so those modules are loaded late.
export function documentHandlers(
  { send, files, consent, work }: HandlerContext,
  pages: OpenPages,
): Handlers<'documents'> {
  const runs = work.group();

  /** A page's runs have no grants. */
  async function prepare(page: Page, options: FetchOptions): Promise<Surroundings> {
    const { tabId, path, nuVersion, noSandbox } = page;
    const settings = { nuVersion, noSandbox, timeoutMs: TIME_LIMIT_MS };
    if (page.isReadme) {
      const open = pages.get(tabId);
      const target: RunRequest['target'] = {
        kind: 'script',
        text: '',
        args: [],
        modules: [open.page.address],
      };
      const job = await planJob(
        { ...settings, nuVersion: nuVersion ?? open.page.nuVersion, target },
        options,
      );
      return { job, name: 'README.md', width: PAGE_WIDTH, importsModules: true };
    }
    const project = trustedProjects().find((root) => root === projectOf(path));
    return (await import('../../lessons/page')).surroundingsOf(
      page,
      { ...settings, project },
      options,
    );
  }

  function withPage<T>(
    page: Page,
    use: (around: Surroundings, options: FetchOptions) => Promise<T>,
  ): Promise<T> {
    const { tabId, path, nuVersion, noSandbox } = page;
    files.assertChosen(path);
    return runs.start(
      tabId,
      async (signal) => {
        const options: FetchOptions = {
          signal,
          onProgress: (progress) => send('documents.progress', { tabId, progress }),
          onNotice: (message) => send('window.notice', message),
        };
        return use(await prepare(page, options), options);
      },
      () => consent.toRun('this page', { nuVersion, noSandbox }),
    );
  }

  return {
    'documents.run': ({ edits, through = Infinity, ...page }) =>
      withPage(page, async (around, options) => {
        const { findFences } = await import('../../../shared/fences');
        const { runFences } = await import('../../documents/run-fences');
        const fences = findFences(page.text)
          .filter(({ line }) => line <= through)
          .map((fence) => ({ ...fence, code: edits[fence.line] ?? fence.code }));
        const results = await runFences(
          fences,
          { ...around, width: PAGE_WIDTH, hasColour: true },
          options,
        );
        return { nuVersion: around.job.shell.version, results };
      }),
    'documents.refresh': (page) =>
      withPage(page, async (around, options) => {
        const { refreshDocument } = await import('../../documents/outputs');
        return {
          ...(await refreshDocument(page.text, around, options)),
          path: page.path,
          notices: [],
        };
      }),
    'documents.stop': ({ tabId }) => runs.stop(tabId),
    'documents.convert': async (file) => (await import('../../documents/convert')).convert(file),
  };
}
