import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TestsTab } from '../../shared/session';
import { AccessMenu } from '../access/AccessMenu';
import { CommandButton } from '../commands/CommandButton';
import { VersionPicker } from '../versions/VersionPicker';
import { useTests } from './store';

export function TestControls({ tab }: { tab: TestsTab }): ReactNode {
  const { isActive, tests, versions } = useTests(tab.id);
  return (
    <div className="run-controls push-right">
      {tab.range === undefined && (
        <VersionPicker tab={tab} fitting={versions.length === 1 ? versions[0] : undefined} />
      )}
      <AccessMenu tab={tab} />
      <CommandButton
        command={isActive ? 'run.stop' : 'run.start'}
        icon={isActive ? Square : Play}
        disabled={!isActive && !tests?.length}
        className={`run-button ${isActive ? 'tone-danger' : 'primary'}`}
      />
    </div>
  );
}
