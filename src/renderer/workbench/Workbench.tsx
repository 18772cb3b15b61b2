import './workbench.css';
import './tab-bar.css';
import { FilePlus, FolderOpen, Package, Waves } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { CommandButton } from '../commands/CommandButton';
import { Palette } from '../commands/Palette';
import { Notifications } from '../notifications/Notifications';
import { AddModuleDialog } from '../script-header/AddModuleDialog';
import { isPlainText } from '../scripts/is-nushell';
import { activeTab, useTabs } from '../tabs/store';
import type { Tab } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { ActivityBar } from './ActivityBar';
import { Contained } from './Contained';
import { FEATURES } from './features';
import { RunControls } from './RunControls';
import { SIDE_VIEWS } from './side-views';
import { StatusBar } from './StatusBar';
import { useSideBar } from './store';
import { TabBar } from './TabBar';
import { kindOf } from './tab-kinds';

const OVERLAYS = [Palette, AddModuleDialog, ...FEATURES.flatMap(({ Overlay }) => Overlay ?? [])];

export function Workbench(): ReactNode {
  const view = useSideBar((bar) => bar.view);
  const open = useSideBar((bar) => bar.open);
  // Read only as it opens: a default that changed would interrupt a drag.
  const widthPx = useMemo(() => (open ? useSideBar.getState().widthPx : undefined), [open]);
  const { View, title } = SIDE_VIEWS[view];
  return (
    <div className="workbench">
      <ActivityBar />
      <Group orientation="horizontal">
        {open && (
          <>
            <Panel
              id="side-bar"
              defaultSize={widthPx}
              onResize={({ inPixels }) =>
                inPixels > 0 && useSideBar.setState({ widthPx: Math.round(inPixels) })
              }
              minSize={190}
              maxSize="40%"
              groupResizeBehavior="preserve-pixel-size"
            >
              <aside className="side-bar">
                <ErrorBoundary key={view} name={title}>
                  <View />
                </ErrorBoundary>
              </aside>
            </Panel>
            <Separator className="splitter" aria-label="Resize the side bar" />
          </>
        )}
        <Panel id="work-area">
          <WorkArea />
        </Panel>
      </Group>
      <Contained name="The status bar">
        <StatusBar />
      </Contained>
      {OVERLAYS.map((Overlay, index) => (
        <Contained key={index} name="A dialog">
          <Overlay />
        </Contained>
      ))}
      <Notifications />
    </div>
  );
}

function WorkArea(): ReactNode {
  const tab = useTabs(activeTab);
  return (
    <main className="work-area">
      <div className="top-bar">
        <Contained name="The tabs">
          <TabBar />
        </Contained>
        <Contained name="The toolbar">
          {tab && tab.kind !== 'profile' && <TabControls tab={tab} />}
        </Contained>
      </div>
      <div className="pane-body" role="tabpanel">
        <ErrorBoundary key={tab?.id} name="This tab">
          {tab ? <TabView tab={tab} /> : <NothingOpen />}
        </ErrorBoundary>
      </div>
    </main>
  );
}

function TabControls({ tab }: { tab: Tab }): ReactNode {
  const { Controls = RunControls } = kindOf(tab).own ?? {};
  return (Controls !== RunControls || !isPlainText(tab)) && <Controls tab={tab} />;
}

function TabView({ tab }: { tab: Tab }): ReactNode {
  const { View } = kindOf(tab);
  return <View tab={tab} />;
}

function NothingOpen(): ReactNode {
  return (
    <EmptyState icon={<Waves />} title="Nothing is open">
      Write a script, or try a module straight from its git repository.
      <div className="button-row">
        <CommandButton command="file.new" icon={FilePlus} />
        <CommandButton command="file.open" icon={FolderOpen} />
        <CommandButton command="module.find" icon={Package} />
      </div>
    </EmptyState>
  );
}
