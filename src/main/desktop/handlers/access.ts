import { listRemembered } from '../../keeping/remembered-grants';
import { limitSupport } from '../../runs/limit-support';
import { requestedAccess } from '../../runs/script-needs';
import { checkGrants } from '../../sandbox/grants';
import { isTrusted } from '../assert-trusted';
import type { Handlers } from '../gateway';
import { pickPath } from '../pickers';
import type { HandlerContext } from './context';

export function accessHandlers({
  window,
  files,
  consent,
  grants,
}: HandlerContext): Handlers<'access'> {
  return {
    'access.read'({ tabId, path, project }) {
      const isAgreed = project !== undefined && isTrusted(project);
      return (isAgreed ? grants.bindProject(tabId, project) : grants.bind(tabId, path)).describe();
    },
    'access.requested'({ text, path }) {
      files.assertChosen(path);
      return requestedAccess(text, path);
    },
    async 'access.pick'({ tabId, kind, pick }) {
      const value = await pickPath(window, {
        title: `Choose a ${pick} that runs may ${kind === 'read' ? 'read' : 'change'}`,
        buttonLabel: 'Allow',
        properties: [pick === 'file' ? 'openFile' : 'openDirectory'],
      });
      if (value === undefined) return undefined;
      const wishes = [{ kind, value }];
      if (checkGrants({ [kind]: [value] }).length > 0) await consent.toGrant(wishes);
      grants.of(tabId).allow(wishes);
      return value;
    },
    async 'access.allow'({ tabId, wishes, shareNet, review }) {
      // A host opens nothing of the user's by itself, so the click that names it is enough.
      if (review || shareNet || wishes.some(({ kind }) => kind !== 'net')) {
        await consent.toGrant(wishes, { shareNet });
      }
      grants.of(tabId).allow(wishes, shareNet);
    },
    'access.setVariable': ({ tabId, name, value }) => grants.of(tabId).setVariable(name, value),
    'access.revoke': ({ tabId, grant }) => grants.of(tabId).revoke(grant),
    'access.remember': ({ tabId, remembered }) => grants.of(tabId).remember(remembered),
    'access.listRemembered': listRemembered,
    'access.forget': ({ subject }) => grants.forget(subject),
    'access.limitSupport': () => limitSupport(),
  };
}
