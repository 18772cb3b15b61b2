import type { EmbedPart, Proposal } from '../../shared/embeds-ipc';
import { TidepoolError } from '../../shared/errors';
import { call } from '../bridge';
import { documentOf } from '../editor/script-document';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { checkDisk } from '../scripts/disk-changes';
import { openScript } from '../scripts/script-files';
import { findTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { type Review, startReview } from './review-store';

/** As it is now: its file can change while a review is open. */
function latest({ id, name }: ScriptTab): ScriptTab {
  const tab = findTab(id);
  if (tab?.kind !== 'script') throw new TidepoolError('usage', `${name} has been closed.`);
  return tab;
}

export async function writeProposal({ path, before, after }: Proposal): Promise<void> {
  if (path === undefined) return;
  await call('embeds.write', { path, before, after });
  await checkDisk(path);
}

/** A tab with unsaved edits takes the change in its editor, since saving those is the user's to say. */
export function editOf(tab: ScriptTab): Pick<Review, 'verb' | 'apply'> {
  const isSaved = tab.path !== undefined && tab.text === tab.savedText;
  return {
    verb: isSaved ? 'Write' : 'Apply in the Editor',
    async apply(proposal) {
      if (isSaved) return writeProposal(proposal);
      if (latest(tab).text !== proposal.before)
        throw new TidepoolError('usage', `${tab.name} changed meanwhile, so it was left alone.`);
      documentOf(latest(tab)).replaceText(proposal.after);
    },
  };
}

export function reviewRefresh(tab: ScriptTab, only?: EmbedPart[]): Promise<void> {
  return startReview({
    title: `Refresh ${tab.name}`,
    unchanged: 'Nothing is out of date',
    propose() {
      const { id, text, path, nuVersion, limits } = latest(tab);
      const settings = { ...limits, nuVersion, noSandbox: useSandbox.getState().waived };
      return call('embeds.refresh', { tabId: id, text, path, only, settings });
    },
    cancel: () => attempt(call('embeds.cancel')),
    ...editOf(tab),
  });
}

export function reviewRemoval(tab: ScriptTab): Promise<void> {
  return startReview({
    title: `Remove the outputs of ${tab.name}`,
    unchanged: 'It has no outputs to remove',
    propose: () => call('embeds.remove', { text: latest(tab).text, path: tab.path }),
    ...editOf(tab),
  });
}

export function reviewTests(tab: ScriptTab): Promise<void> {
  return startReview({
    title: `Tests from the examples of ${tab.name}`,
    unchanged: 'The test file is up to date',
    verb: 'Write',
    propose() {
      const { path, text } = latest(tab);
      if (path !== undefined) return call('embeds.makeTests', { path, text });
      throw new TidepoolError('usage', 'Save this script first, since its tests will import it.');
    },
    async apply(proposal) {
      await writeProposal(proposal);
      if (proposal.path) await openScript(proposal.path);
    },
  });
}
