import { RefreshCw, Workflow } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { GraphTab } from '../../shared/session';
import { openInProject } from '../project/open-in-project';
import type { TabKind } from '../tabs/tab';
import { Spinner } from '../ui/Spinner';
import { VersionPicker } from '../versions/VersionPicker';
import { GraphLoader } from './GraphLoader';
import { readProjectGraph, useGraphs } from './store';

function GraphTabView({ tab }: { tab: GraphTab }): ReactNode {
  const { id, project, nuVersion } = tab;
  // Also each time that the tab is shown: its files may have been edited meanwhile.
  useEffect(() => readProjectGraph({ id, project, nuVersion }), [id, project, nuVersion]);
  return (
    <GraphLoader
      tabId={id}
      onRetry={() => readProjectGraph(tab)}
      onUnsandboxed={() => readProjectGraph(tab, true)}
      onOpen={(command) => openInProject(project, command)}
    />
  );
}

function Controls({ tab }: { tab: GraphTab }): ReactNode {
  const isReading = useGraphs((graphs) => !!graphs[tab.id]?.progress);
  const nuVersion = useGraphs((graphs) => graphs[tab.id]?.graph?.nuVersion);
  return (
    <div className="run-controls push-right">
      <VersionPicker tab={tab} fitting={nuVersion} />
      <button className="button" onClick={() => readProjectGraph(tab)}>
        {isReading ? <Spinner /> : <RefreshCw />}
        Refresh
      </button>
    </div>
  );
}

export const graphKind: TabKind<GraphTab> = {
  icon: Workflow,
  View: GraphTabView,
  title: () => 'Call graph',
  own: { Controls, hasVersionPicker: true, run: readProjectGraph },
};
