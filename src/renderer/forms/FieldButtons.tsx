import { File, Folder } from 'lucide-react';
import type { ReactNode } from 'react';
import { changeAccess } from '../access/store';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { IconButton } from '../ui/IconButton';

interface PickerProps {
  tabId: string;
  field: string;
  foldersOnly: boolean;
  onPick: (path: string) => void;
}

/** What is picked is also granted, for reading. */
export function PathPickers({ tabId, field, foldersOnly, onPick }: PickerProps): ReactNode {
  async function choose(pick: 'file' | 'folder'): Promise<void> {
    const path = await changeAccess(tabId, call('access.pick', { tabId, kind: 'read', pick }));
    if (path !== undefined) onPick(path);
  }
  return (
    <>
      {!foldersOnly && (
        <IconButton
          icon={File}
          label={`Pick a file for ${field}`}
          onClick={() => attempt(choose('file'))}
        />
      )}
      <IconButton
        icon={Folder}
        label={`Pick a folder for ${field}`}
        onClick={() => attempt(choose('folder'))}
      />
    </>
  );
}

export function EmptyStringToggle({
  field,
  on,
  onChange,
}: {
  field: string;
  on: boolean;
  onChange: (on: boolean) => void;
}): ReactNode {
  const label = `Pass an empty string as ${field}`;
  return (
    <button
      className="icon-button empty-toggle"
      aria-label={label}
      title={label}
      aria-pressed={on}
      onClick={() => onChange(!on)}
    >
      <code>&quot;&quot;</code>
    </button>
  );
}
