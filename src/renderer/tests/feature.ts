import type { TestsTab } from '../../shared/session';
import type { testCommands } from '../../shared/tests-ipc';
import type { Feature } from '../commands/feature';
import { currentProject } from '../project/current';
import { activateTab, addTab, useTabs } from '../tabs/store';

function openTests(): void {
  const project = currentProject();
  if (project === undefined) return;
  const open = useTabs
    .getState()
    .tabs.find((tab) => tab.kind === 'tests' && tab.project === project);
  if (open) activateTab(open.id);
  else addTab<TestsTab>({ kind: 'tests', project });
}

export const testFeature: Feature<typeof testCommands> = {
  commands: { 'tests.open': { run: openTests, enabled: () => currentProject() !== undefined } },
};
