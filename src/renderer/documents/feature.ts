import type { documentCommands } from '../../shared/documents-ipc';
import { TidepoolError } from '../../shared/errors';
import { call } from '../bridge';
import { type Feature, onTab } from '../commands/feature';
import { startReview } from '../embeds/review-store';
import { editOf } from '../embeds/script-reviews';
import { useSandbox } from '../sandbox/store';
import { isDocument, isNushellScript } from '../scripts/is-nushell';
import { addTab, updateTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { connectDocuments, pageState, stopPage, updatePage, usePageStates } from './store';

function reviewRefresh(tab: ScriptTab): Promise<void> {
  const { id: tabId, name, path, text, nuVersion } = tab;
  return startReview({
    title: `Refresh ${name}`,
    unchanged: 'Nothing is out of date',
    propose: () =>
      call('documents.refresh', {
        tabId,
        path,
        text,
        nuVersion,
        noSandbox: useSandbox.getState().waived,
      }),
    cancel: () => stopPage(tabId),
    ...editOf(tab),
  });
}

function runFocusedFence(): void {
  const button = document.activeElement
    ?.closest('.fence')
    ?.querySelector<HTMLElement>('.fence-run');
  if (!button) throw new TidepoolError('usage', 'Put the cursor in a fence of the page first.');
  button.click();
}

async function openConverted({ name, text }: ScriptTab): Promise<void> {
  addTab<ScriptTab>({
    kind: 'script',
    ...(await call('documents.convert', { name, text })),
    savedText: '',
    args: '',
  });
}

export const documentFeature: Feature<typeof documentCommands> = {
  commands: {
    'documents.toggleSource': onTab<ScriptTab>(
      ({ id, showsSource }) => updateTab<ScriptTab>(id, { showsSource: !showsSource }),
      isDocument,
    ),
    'documents.runFence': onTab(runFocusedFence, isDocument),
    'documents.present': onTab(
      ({ id }) => updatePage(id, { isPresenting: !pageState(id).isPresenting }),
      isDocument,
    ),
    'documents.refresh': onTab(reviewRefresh, isDocument),
    'documents.convert': onTab(openConverted, (tab) => isDocument(tab) || isNushellScript(tab)),
  },
  connect: connectDocuments,
  stores: [usePageStates],
};
