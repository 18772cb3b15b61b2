import '../script-header/script-header.css';
import { type ReactNode, useState } from 'react';
import { ModuleSearch } from '../modules/ModuleSearch';
import { attempt } from '../notifications/store';
import { focusPane } from '../ui/focus-pane';
import { Modal } from '../ui/Modal';
import { changeProject, useProject } from './store';

const close = (): void => useProject.setState({ adding: undefined });

/** The button that opened the dialog is disabled while the change is under way. */
function focusProject(): void {
  focusPane(document.querySelector<HTMLElement>('.side-bar > .pane'));
}

function PluginForm({ onChoose }: { onChoose: (source: string) => void }): ReactNode {
  const [source, setSource] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onChoose(source.trim());
      }}
    >
      <div className="side-controls">
        <input
          className="field"
          aria-label="Source of a plugin"
          placeholder="query, or owner/repo@tag"
          value={source}
          onChange={({ target }) => setSource(target.value)}
        />
        <button className="button" disabled={!source.trim()}>
          Add
        </button>
      </div>
      <p className="side-note">
        Name one of Nushell’s own, such as query, formats or polars, or a repository that publishes
        builds with its releases.
      </p>
    </form>
  );
}

export function AddDependencyDialog(): ReactNode {
  const kind = useProject((state) => state.adding);
  if (!kind) return null;

  function choose(source: string): void {
    close();
    requestAnimationFrame(focusProject);
    if (kind) attempt(changeProject({ kind, address: { source } }));
  }

  return (
    <Modal
      title={`Add a ${kind === 'add-plugin' ? 'plugin' : 'module'} to this project`}
      className="add-module"
      onClose={close}
    >
      {kind === 'add-plugin' ? (
        <PluginForm onChoose={choose} />
      ) : (
        <ModuleSearch verb="Add" onChoose={choose}>
          <p className="side-note">
            It goes into nupackage.nuon at its highest version, or at the one that you give as{' '}
            <code>owner/repo@tag</code>.
          </p>
        </ModuleSearch>
      )}
    </Modal>
  );
}
