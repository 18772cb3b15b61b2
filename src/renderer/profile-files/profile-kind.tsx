import { ChartNoAxesGantt } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { TidepoolError } from '../../shared/errors';
import { ProfiledSource } from '../deep/ProfiledSource';
import { showSource, useDeepProfile } from '../deep/store';
import { SourceViewer } from '../editor/SourceViewer';
import { profileOf } from '../runs/run-state';
import { onBlockSelected, useRuns } from '../runs/store';
import type { ProfileTab, TabKind } from '../tabs/tab';
import { TimelinePane } from '../timeline/TimelinePane';
import { Pane } from '../ui/Pane';
import { Split } from '../ui/Split';

function ProfileTabView({ tab }: { tab: ProfileTab }): ReactNode {
  useEffect(
    () =>
      onBlockSelected(tab.id, (index) => {
        const block = profileOf(useRuns.getState()[tab.id])?.blocks[index];
        if (block) showSource(tab.id, { file: 0, line: block.startLine });
      }),
    [tab.id],
  );
  // Only a deep profile carries its script.
  const script = useDeepProfile(tab.id)?.files[0];
  if (!script) return <TimelinePane tabId={tab.id} />;
  return (
    <Split id="profile" orientation="vertical" secondSize="60%">
      <Pane title="Profiled script">
        <ProfiledSource tabId={tab.id} text={script.text}>
          <SourceViewer file="script.nu" text={script.text} line={1} />
        </ProfiledSource>
      </Pane>
      <TimelinePane tabId={tab.id} />
    </Split>
  );
}

export const profileKind: TabKind<ProfileTab> = {
  icon: ChartNoAxesGantt,
  View: ProfileTabView,
  title: ({ name }) => name,
  canRun: () => false,
  plan() {
    throw new TidepoolError('usage', 'A saved profile cannot be run.');
  },
};
