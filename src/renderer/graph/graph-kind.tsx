import { RefreshCw, ShieldOff, Workflow } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { GraphTab } from '../../shared/session';
import { attempt } from '../notifications/store';
import { useSandbox } from '../sandbox/store';
import { openPlace } from '../scripts/open-place';
import type { TabKind } from '../tabs/tab';
import { Spinner } from '../ui/Spinner';
import { VersionPicker } from '../versions/VersionPicker';
import { GraphLoader } from './GraphLoader';
import { readGraph, useGraphs } from './store';

function read(
  { id, project, nuVersion }: Omit<GraphTab, 'kind'>,
  noSandbox = useSandbox.getState().waived,
): void {
  attempt(readGraph({ tabId: id, project, nuVersion, noSandbox }));
}

function pathOf(project: string, file: string): string {
  const separator = project.startsWith('/') ? '/' : '\\';
  return [project, ...file.split('/')].join(separator);
}

function GraphTabView({ tab }: { tab: GraphTab }): ReactNode {
  const { id, project, nuVersion } = tab;
  const lacksSandbox = useSandbox(({ status }) => status?.available === false);
  // Also each time that the tab is shown: its files may have been edited meanwhile.
  useEffect(() => read({ id, project, nuVersion }), [id, project, nuVersion]);
  return (
    <GraphLoader
      tabId={id}
      onRetry={() => read(tab)}
      onOpen={({ file, line }) => attempt(openPlace(pathOf(project, file), line))}
    >
      {lacksSandbox && (
        <button className="button tone-danger" onClick={() => read(tab, true)}>
          <ShieldOff />
          Read without sandbox…
        </button>
      )}
    </GraphLoader>
  );
}

function Controls({ tab }: { tab: GraphTab }): ReactNode {
  const isReading = useGraphs((graphs) => !!graphs[tab.id]?.progress);
  const nuVersion = useGraphs((graphs) => graphs[tab.id]?.graph?.nuVersion);
  return (
    <div className="run-controls push-right">
      <VersionPicker tab={tab} fitting={nuVersion} />
      <button className="button" onClick={() => read(tab)}>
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
  own: { Controls, hasVersionPicker: true, run: (tab, noSandbox) => read(tab, noSandbox) },
};
