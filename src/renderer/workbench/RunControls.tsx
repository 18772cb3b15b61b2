import { FolderSync } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccessMenu } from '../access/AccessMenu';
import { CommandButton } from '../commands/CommandButton';
import { usePages } from '../module-page/store';
import { RunButton } from '../run-options/RunButton';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { Tab } from '../tabs/tab';
import { VersionPicker } from '../versions/VersionPicker';
import { canRun } from './tab-actions';
import { kindOf } from './tab-kinds';

export function RunControls({ tab }: { tab: Tab }): ReactNode {
  const running = useRuns((runs) => isActive(runs[tab.id]));
  const runnable = usePages(() => canRun(tab));
  const fitting = usePages((pages) => pages[tab.id]?.page?.nuVersion);
  return (
    <div className="run-controls push-right">
      <VersionPicker tab={tab} required={kindOf(tab).requiredVersion?.(tab)} fitting={fitting} />
      <AccessMenu tab={tab} />
      <CommandButton
        command="run.onFolder"
        icon={FolderSync}
        className="quiet folder-button"
        disabled={running || !runnable}
      />
      <RunButton isRunning={running} canRun={runnable} />
    </div>
  );
}
