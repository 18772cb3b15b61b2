import {
  FileCode,
  FilePlus,
  FileUp,
  FolderOpen,
  Globe,
  Package,
  SquareTerminal,
  Waves,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { ScriptFolder } from '../../shared/ipc';
import { CommandRow } from '../commands/CommandButton';
import { attempt } from '../notifications/store';
import { activeTab, useTabs } from '../tabs/store';
import { Pane } from '../ui/Pane';
import { openScript } from './script-files';
import { useFolder } from './store';

export function ScriptsView(): ReactNode {
  const folder = useFolder((state) => state.folder);
  return (
    <Pane title="Scripts">
      <div className="side-list">
        <CommandRow command="file.new" icon={FilePlus} />
        <CommandRow command="file.open" icon={FileUp} />
        <CommandRow command="file.openFolder" icon={FolderOpen} />
        <h3 className="list-heading">Try</h3>
        <CommandRow command="module.find" icon={Package} />
        <CommandRow command="run.remote" icon={Globe} />
        <CommandRow command="run.shell" icon={SquareTerminal} />
        <CommandRow command="help.welcome" icon={Waves} />
        {folder && <FolderScripts folder={folder} />}
      </div>
    </Pane>
  );
}

function FolderScripts({ folder }: { folder: ScriptFolder }): ReactNode {
  const activePath = useTabs((state) => {
    const tab = activeTab(state);
    return tab?.kind === 'script' ? tab.path : undefined;
  });
  return (
    <>
      <h3 className="list-heading truncate" title={folder.path}>
        {folder.name}
      </h3>
      {folder.scripts.map(({ name, path }) => (
        <button
          key={path}
          className="list-row"
          title={name}
          aria-current={path === activePath}
          onClick={() => attempt(openScript(path))}
        >
          <FileCode />
          <span className="truncate">{name}</span>
        </button>
      ))}
      {folder.truncated ? (
        <p className="list-row muted">There may be more. Open a smaller folder to see them.</p>
      ) : (
        folder.scripts.length === 0 && <p className="list-row muted">No .nu files here.</p>
      )}
    </>
  );
}
