import { FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt } from '../notifications/store';
import { updateTab } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { Offer } from '../ui/Offer';
import { settleConflict, takeDiskText, useDiskConflicts } from './disk-changes';
import { saveScript } from './script-files';

export function DiskConflict({ tab }: { tab: ScriptTab }): ReactNode {
  const onDisk = useDiskConflicts((conflicts) => conflicts[tab.id]);
  if (!onDisk) return null;
  if ('problem' in onDisk) {
    return (
      <Offer icon={FileWarning} text={`${onDisk.problem} Its text is still here.`}>
        <button className="button" onClick={() => attempt(saveScript(tab))}>
          Save it again
        </button>
      </Offer>
    );
  }
  function keepMine(savedText: string): void {
    updateTab<ScriptTab>(tab.id, { savedText });
    settleConflict(tab.id);
  }
  return (
    <Offer icon={FileWarning} text={`${tab.name} changed on disk, and you have unsaved changes.`}>
      <button className="button" onClick={() => takeDiskText(tab, onDisk.text)}>
        Load from disk
      </button>
      <button className="button" onClick={() => keepMine(onDisk.text)}>
        Keep mine
      </button>
    </Offer>
  );
}
