import './versions.css';
import { Plus, RefreshCw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { formatBytes } from '../../shared/format';
import type { ShellEntry } from '../../shared/shells';
import { attempt } from '../notifications/store';
import { BusyRow } from '../ui/BusyRow';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { Pane } from '../ui/Pane';
import { addOwnShell, isInstalled, loadVersions, useVersions } from './store';
import { VersionRow } from './VersionRow';

export function VersionsView(): ReactNode {
  const { entries, warnings, error, looking } = useVersions();
  useEffect(() => attempt(loadVersions('cached')), []);

  const installed = entries.filter(isInstalled);
  const available = entries.filter((entry) => !isInstalled(entry));
  const totalBytes = installed.reduce((sum, { sizeBytes = 0 }) => sum + sizeBytes, 0);
  const refresh = (
    <IconButton
      icon={RefreshCw}
      label="Look for new versions"
      disabled={looking}
      onClick={() => attempt(loadVersions('refresh'))}
    />
  );
  return (
    <Pane title="Versions" tools={refresh}>
      <div className="side-list versions">
        {error && <ErrorMessage error={error} />}
        <Notices messages={warnings} />
        <h3 className="list-heading">Installed · {formatBytes(totalBytes)}</h3>
        <VersionList label="Installed" entries={installed} />
        <button className="list-row" onClick={() => attempt(addOwnShell())}>
          <Plus />
          Add your own nu…
        </button>
        <h3 className="list-heading">Available</h3>
        <VersionList label="Available" entries={available} />
        {looking ? (
          <BusyRow>Looking for versions</BusyRow>
        ) : (
          available.length === 0 && <p className="list-row muted">No other version was found.</p>
        )}
      </div>
    </Pane>
  );
}

function VersionList({ label, entries }: { label: string; entries: ShellEntry[] }): ReactNode {
  return (
    <ul aria-label={label}>
      {entries.map((entry) => (
        <VersionRow key={entry.id} entry={entry} />
      ))}
    </ul>
  );
}
