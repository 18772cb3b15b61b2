import type { ReactNode } from 'react';
import type { TestsTab } from '../../shared/session';
import { AccessMenu } from '../access/AccessMenu';
import { RunButton } from '../run-options/RunButton';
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
      <RunButton isRunning={isActive} canRun={!!tests?.length} />
    </div>
  );
}
