import { commandAt } from '../../shared/reference';
import type { referenceCommands } from '../../shared/reference-ipc';
import type { ReferenceTab } from '../../shared/session';
import { type Feature, onTab } from '../commands/feature';
import { useEditor } from '../editor/store';
import { useRuns } from '../runs/store';
import { activateTab, activeTab, addTab, updateTab, useTabs } from '../tabs/store';
import { referenceOf } from './references';

function showReference(place: Partial<ReferenceTab> = {}): void {
  const open = useTabs.getState().tabs.find(({ kind }) => kind === 'reference');
  if (!open) return void addTab<ReferenceTab>({ kind: 'reference', ...place });
  updateTab<ReferenceTab>(open.id, place);
  activateTab(open.id);
}

/** In the editor or in a fence of a page. */
function cursor(): { line: string; offset: number } | undefined {
  const field = document.activeElement;
  if (field instanceof HTMLTextAreaElement && field.closest('.code-field')) {
    const start = field.value.slice(0, field.selectionStart).lastIndexOf('\n') + 1;
    return { line: field.value.slice(start), offset: field.selectionStart - start };
  }
  const { editor } = useEditor.getState();
  const [model, position] = [editor?.getModel(), editor?.getPosition()];
  return model && position
    ? { line: model.getLineContent(position.lineNumber), offset: position.column - 1 }
    : undefined;
}

async function lookUp(): Promise<void> {
  const [tab, at] = [activeTab(), cursor()];
  if (!tab || !at) return showReference();
  // A script's header may have chosen the version of its last run.
  const ran = useRuns.getState()[tab.id];
  const nuVersion =
    tab.nuVersion ?? (ran?.request?.nuVersion ? undefined : ran?.started?.nuVersion);
  const names = (await referenceOf(nuVersion)).commands.map(({ name }) => name);
  showReference({ nuVersion, selected: commandAt(at.line, at.offset, names), against: undefined });
}

export const referenceFeature: Feature<typeof referenceCommands> = {
  commands: {
    'reference.open': { run: () => showReference() },
    'reference.lookUp': { run: lookUp },
    'reference.compare': onTab(
      () => document.querySelector<HTMLElement>('.reference select')?.focus(),
      ({ kind }) => kind === 'reference',
    ),
  },
};
