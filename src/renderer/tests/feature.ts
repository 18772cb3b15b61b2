import type { TestsTab } from '../../shared/session';
import type { testCommands } from '../../shared/tests-ipc';
import { useAllAccess } from '../access/store';
import type { Feature } from '../commands/feature';
import { currentProject } from '../project/current';
import { activateTab, activeTab, addTab, updateTab, useTabs } from '../tabs/store';
import { rowsOf } from './rows';
import { failedIds } from './state';
import {
  connectTests,
  runFailedTests,
  runTests,
  setInCopy,
  testsOf,
  updateTests,
  useAllTests,
} from './store';

/** The one in view, else the open project's. */
function existingTab(): TestsTab | undefined {
  const active = activeTab();
  if (active?.kind === 'tests') return active;
  const tabs = useTabs.getState().tabs.filter((tab) => tab.kind === 'tests');
  return tabs.find(({ project }) => project === currentProject());
}

function onTests(run: (tab: TestsTab) => unknown): () => unknown {
  return () => {
    const project = currentProject();
    const tab = existingTab() ?? (project && addTab<TestsTab>({ kind: 'tests', project }));
    if (!tab) return;
    activateTab(tab.id);
    return run(tab);
  };
}

const hasProject = (): boolean => !!(existingTab() ?? currentProject());
const state = (): ReturnType<typeof testsOf> => testsOf(existingTab()?.id ?? '');
const isIdle = (): boolean => hasProject() && !state().isActive;

function chosenIds(): string[] {
  const row = rowsOf(state()).find(({ key }) => key === state().selected);
  return row?.tests.map(({ id }) => id) ?? [];
}

function runAll(tab: TestsTab): Promise<void> {
  updateTests(tab.id, { filter: '' });
  return runTests(tab);
}

/** It waits for a range, since every version in it may have to be downloaded. */
function askForRange({ id, range = '' }: TestsTab): void {
  updateTab<TestsTab>(id, { range });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.test-range input')?.focus());
}

export const testFeature: Feature<typeof testCommands> = {
  commands: {
    'tests.open': { run: onTests(() => undefined), enabled: hasProject },
    'tests.runAll': { run: onTests(runAll), enabled: isIdle },
    'tests.runFailed': {
      run: onTests(runFailedTests),
      enabled: () => isIdle() && failedIds(state()).length > 0,
    },
    'tests.runChosen': {
      run: onTests((tab) => runTests(tab, chosenIds())),
      enabled: () => isIdle() && chosenIds().length > 0,
    },
    'tests.toggleCopy': {
      run: onTests((tab) => setInCopy(tab, !useAllAccess.getState()[tab.id]?.draftFolder)),
      enabled: isIdle,
    },
    'tests.acrossVersions': { run: onTests(askForRange), enabled: isIdle },
  },
  connect: connectTests,
  stores: [useAllTests],
};
