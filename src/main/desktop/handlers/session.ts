import { toErrorReport } from '../../../shared/errors';
import { scriptPaths, type StoredSession } from '../../keeping/session';
import { FileWatcher } from '../file-watcher';
import type { Handlers } from '../gateway';
import type { HandlerContext } from './context';

export function sessionHandlers(
  { send, files, grants, drafts, nextRun }: HandlerContext,
  session: StoredSession,
): Handlers<'session'> {
  const watcher = new FileWatcher((path) => send('files.changed', path));
  session.onFailure = (error) => {
    const { message, hint = '' } = toErrorReport(error);
    send(
      'window.notice',
      `Your tabs could not be stored, and would not survive a crash. Tidepool keeps trying. ${hint || message}`,
    );
  };

  return {
    async 'session.restore'() {
      const { page } = session.read();
      if (!page) return undefined;
      for (const path of scriptPaths(page)) files.allowScript(path);
      const opened = page.folder === undefined ? undefined : await files.open(page.folder);
      return { session: page, folder: opened?.kind === 'folder' ? opened.folder : undefined };
    },
    'session.save'(page) {
      // What is stored counts as chosen at the next start, so the page must not add to it.
      const paths = scriptPaths(page);
      for (const path of paths) files.assertChosen(path);
      files.assertChosen(page.folder);
      watcher.watchOnly(paths);
      session.change({ page });
    },
    async 'session.closeTab'({ tabId }) {
      grants.close(tabId);
      nextRun.forget(tabId);
      await drafts.discard([tabId]);
    },
  };
}
