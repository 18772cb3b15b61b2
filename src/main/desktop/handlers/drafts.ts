import { dirname } from 'node:path';
import { listUndos, undoApply } from '../../sandbox/drafts/undo';
import type { Handlers } from '../gateway';
import { pickPath } from '../pickers';
import { askToDiscardDrafts, askToUndo } from '../questions';
import type { HandlerContext } from './context';

export function draftHandlers({ window, grants, drafts }: HandlerContext): Handlers<'drafts'> {
  const pickFolder = (
    title: string,
    buttonLabel: string,
    defaultPath?: string,
  ): Promise<string | undefined> =>
    pickPath(window, {
      title,
      buttonLabel,
      defaultPath,
      properties: ['openDirectory', 'createDirectory'],
    });

  return {
    async 'drafts.chooseFolder'({ tabId }) {
      const access = grants.of(tabId);
      // A file that was picked in a form is likely the one to be changed.
      const picked = access.grants.read?.at(-1);
      const likely = access.draftFolder ?? (picked && dirname(picked));
      const folder = await pickFolder('Choose a folder to try this on, in a copy', 'Try', likely);
      if (folder !== undefined) access.draftFolder = folder;
      return folder;
    },
    'drafts.leaveFolder'({ tabId }) {
      grants.of(tabId).draftFolder = undefined;
    },
    async 'drafts.changes'({ tabId }) {
      const draft = drafts.find(tabId);
      return { folder: draft?.folder, changes: (await draft?.changes()) ?? [] };
    },
    'drafts.content': ({ tabId, path }) => drafts.get(tabId).content(path),
    async 'drafts.keep'({ tabId, paths }) {
      const draft = drafts.get(tabId);
      if (draft.folder !== undefined) return draft.apply(paths);
      const destination = await pickFolder('Choose where to save the files', 'Save Here');
      return destination === undefined ? undefined : draft.saveTo(destination, paths);
    },
    'drafts.undo': ({ undoId }) => undoApply(undoId),
    async 'drafts.undoLatest'() {
      const [latest] = await listUndos();
      if (!latest) return 'nothing';
      return (await askToUndo(window, latest.folder)) ? undoApply(latest.id) : undefined;
    },
    async 'drafts.mayDiscard'({ tabId }) {
      const folders = await drafts.unapplied([tabId]);
      return folders.length === 0 || askToDiscardDrafts(window, folders);
    },
    'drafts.discard': ({ tabId }) => drafts.discard([tabId]),
  };
}
