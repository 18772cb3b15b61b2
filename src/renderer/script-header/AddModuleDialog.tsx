import './script-header.css';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { useEditor } from '../editor/store';
import { ModuleSearch } from '../modules/ModuleSearch';
import { attempt } from '../notifications/store';
import { addModule, useHeaderEdit } from './store';

const close = (): void => useHeaderEdit.setState({ addingTo: undefined });

export function AddModuleDialog(): ReactNode {
  const tabId = useHeaderEdit((state) => state.addingTo);

  function choose(source: string): void {
    close();
    if (tabId) attempt(addModule(tabId, source));
  }

  return (
    <Dialog.Root open={tabId !== undefined} onOpenChange={close}>
      <Dialog.Content
        className="add-module floating"
        aria-describedby={undefined}
        onCloseAutoFocus={(event) => {
          event.preventDefault();
          useEditor.getState().editor?.focus();
        }}
      >
        <Dialog.Title className="list-heading">Add a module to this script</Dialog.Title>
        <ModuleSearch verb="Add" onChoose={choose}>
          <p className="side-note">
            It goes into the script’s header, so the file carries what it needs. Then import it with{' '}
            <code>use</code>.
          </p>
        </ModuleSearch>
      </Dialog.Content>
    </Dialog.Root>
  );
}
