import type { graphCommands } from '../../shared/graph-ipc';
import type { GraphTab } from '../../shared/session';
import { type Feature, onTab } from '../commands/feature';
import { currentProject } from '../project/current';
import { useFolder } from '../scripts/store';
import { activateTab, addTab, useTabs } from '../tabs/store';
import type { Tab } from '../tabs/tab';
import { chosenIn, connectGraphs, extractChosen, readProjectGraph, useGraphs } from './store';

function openGraph(): void {
  const project = currentProject();
  if (project === undefined) return;
  const open = useTabs
    .getState()
    .tabs.find((tab) => tab.kind === 'graph' && tab.project === project);
  if (open) activateTab(open.id);
  else addTab<GraphTab>({ kind: 'graph', project });
}

function hasChosenCommand(tab: Tab): boolean {
  const showsGraph = tab.kind !== 'module' || tab.section === 'graph';
  return showsGraph && chosenIn(tab.id) !== undefined;
}

export const graphFeature: Feature<typeof graphCommands> = {
  commands: {
    'graph.open': { enabled: () => currentProject() !== undefined, run: openGraph },
    'graph.refresh': onTab<GraphTab>(readProjectGraph, ({ kind }) => kind === 'graph'),
    'graph.extract': onTab(({ id }) => extractChosen(id), hasChosenCommand),
  },
  connect: connectGraphs,
  stores: [useFolder, useGraphs],
};
