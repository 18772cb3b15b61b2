import './script-header.css';
import type { ReactNode } from 'react';
import { useEditor } from '../editor/store';
import { ModuleSearch } from '../modules/ModuleSearch';
import { attempt } from '../notifications/store';
import { Modal } from '../ui/Modal';
import { addModule, useHeaderEdit } from './store';

const close = (): void => useHeaderEdit.setState({ addingTo: undefined });

export function AddModuleDialog(): ReactNode {
  const tabId = useHeaderEdit((state) => state.addingTo);
  if (tabId === undefined) return null;

  const choose = (source: string): void => {
    close();
    attempt(addModule(tabId, source).then(() => useEditor.getState().editor?.focus()));
  };
  return (
    <Modal title="Add a module to this script" className="add-module" onClose={close}>
      <ModuleSearch verb="Add" onChoose={choose}>
        <p className="side-note">
          It goes into the script’s header, so the file carries what it needs. Then import it with{' '}
          <code>use</code>.
        </p>
      </ModuleSearch>
    </Modal>
  );
}
