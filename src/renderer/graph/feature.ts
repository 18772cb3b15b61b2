import type { graphCommands } from '../../shared/graph-ipc';
import type { GraphTab } from '../../shared/session';
import type { Feature } from '../commands/feature';
import { currentProject } from '../project/current';
import { useFolder } from '../scripts/store';
import { activateTab, addTab, useTabs } from '../tabs/store';

function openGraph(): void {
  const project = currentProject();
  if (project === undefined) return;
  const open = useTabs
    .getState()
    .tabs.find((tab) => tab.kind === 'graph' && tab.project === project);
  if (open) activateTab(open.id);
  else addTab<GraphTab>({ kind: 'graph', project });
}

export const graphFeature: Feature<typeof graphCommands> = {
  commands: { 'graph.open': { enabled: () => currentProject() !== undefined, run: openGraph } },
  stores: [useFolder],
};
