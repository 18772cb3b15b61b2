import { isGranted } from '../../../shared/access';
import { listGrants } from '../../../shared/tab-access';
import { clearHistory, listHistory, readPastRun } from '../../keeping/history';
import { mapUserText } from '../../keeping/past-request';
import { Secrets } from '../../keeping/secrets';
import type { Handlers } from '../gateway';
import { askToClearHistory } from '../questions';
import type { HandlerContext } from './context';

export function historyHandlers({
  window,
  send,
  files,
  consent,
  grants,
}: HandlerContext): Handlers<'history'> {
  return {
    'history.list': listHistory,
    'history.read': ({ runId }) => readPastRun(runId),
    async 'history.prepareRerun'({ tabId, runId }) {
      const run = readPastRun(runId);
      const { target } = run.request;
      // Only a script that the user had opened gets into the history.
      if (target.kind === 'script' && target.path !== undefined) files.allowScript(target.path);
      const access = grants.neverBind(tabId);
      const wishes = listGrants(run.grants).filter((wish) => !isGranted(access.grants, wish));
      const shareNet = run.grants.shareNet && !access.grants.shareNet;
      const draftFolder = access.draftFolder === undefined ? run.draftFolder : undefined;
      if (wishes.length > 0 || shareNet || draftFolder) {
        await consent.toGrant(wishes, { shareNet, draftFolder });
        access.allow(wishes, shareNet);
        access.draftFolder ??= draftFolder;
      }
      const secrets = new Secrets(access.grants);
      secrets.require(run.typedVariables);
      return mapUserText(run, (text) => secrets.reveal(text));
    },
    async 'history.clear'() {
      if (!(await askToClearHistory(window))) return;
      clearHistory();
      send('history.changed', undefined);
    },
  };
}
