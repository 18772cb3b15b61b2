import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { AccessMenu } from '../sandbox/AccessMenu';
import type { Tab } from '../tabs/tab';
import { VersionPicker } from '../versions/VersionPicker';
import { kindOf } from './tab-kinds';

export function RunControls({ tab }: { tab: Tab }): ReactNode {
  const running = useRuns((runs) => isActive(runs[tab.id]));
  return (
    <div className="run-controls push-right">
      <VersionPicker tab={tab} required={kindOf(tab).requiredVersion?.(tab)} />
      <AccessMenu />
      <CommandButton
        command={running ? 'run.stop' : 'run.start'}
        icon={running ? Square : Play}
        className={`run-button ${running ? 'tone-danger' : 'primary'}`}
      />
    </div>
  );
}
