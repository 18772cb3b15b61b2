import { Download, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatBytes } from '../../shared/format';
import type { ShellEntry } from '../../shared/shells';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { DownloadBar } from '../ui/DownloadBar';
import { IconButton } from '../ui/IconButton';
import { installVersion, removeVersion, useVersions } from './store';

export function VersionRow({ entry }: { entry: ShellEntry }): ReactNode {
  const { version, state, sizeBytes } = entry;
  const progress = useVersions(({ installs }) =>
    state === 'available' ? installs[version] : undefined,
  );
  return (
    <li className="version" title={entry.executable}>
      <div className="list-row">
        <span className="truncate">{version}</span>
        {entry.isDefault && <span className="badge">default</span>}
        {state === 'custom' && <span className="badge">yours</span>}
        <small className="muted push-right">
          {sizeBytes !== undefined && formatBytes(sizeBytes)}
        </small>
        <VersionAction entry={entry} installing={progress !== undefined} />
      </div>
      {progress && (
        <div className="version-progress">
          {progress.doneBytes === undefined && <small className="muted">{progress.message}</small>}
          <DownloadBar progress={progress} />
        </div>
      )}
    </li>
  );
}

function VersionAction({
  entry,
  installing,
}: {
  entry: ShellEntry;
  installing: boolean;
}): ReactNode {
  const { version, state } = entry;
  if (state === 'bundled') return <span className="version-no-action" />;
  if (state !== 'available') {
    const label = state === 'custom' ? `Forget your ${version}` : `Remove ${version}`;
    return <IconButton icon={Trash2} label={label} onClick={() => attempt(removeVersion(entry))} />;
  }
  return installing ? (
    <IconButton
      icon={X}
      label={`Cancel ${version}`}
      onClick={() => attempt(call('shells.cancel', { version }))}
    />
  ) : (
    <IconButton
      icon={Download}
      label={`Install ${version}`}
      onClick={() => attempt(installVersion(version))}
    />
  );
}
