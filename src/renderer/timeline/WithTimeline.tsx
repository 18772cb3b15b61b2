import type { ReactNode } from 'react';
import { Split } from '../ui/Split';
import { useTimeline } from './store';
import { TimelinePane } from './TimelinePane';

/** A tab's panes above its timeline, which takes more room for anything but the list of blocks. */
export function WithTimeline({
  tabId,
  children,
}: {
  tabId: string;
  children: ReactNode;
}): ReactNode {
  const { view } = useTimeline(tabId);
  return (
    <Split
      id="timeline"
      orientation="vertical"
      secondSize="208px"
      roomyPercent={view === 'blocks' ? undefined : 46}
    >
      {children}
      <TimelinePane tabId={tabId} />
    </Split>
  );
}
