import { openAccessPanel } from '../access/store';
import { undoLatestApply } from '../changes/store';
import type { CommandHandler, CommandHandlers } from '../commands/registry';
import { usePalette } from '../commands/store';
import { openModule, openModuleFolder } from '../module-page/open-module';
import { loadPage } from '../module-page/store';
import { showOutput } from '../output/store';
import { openCommandTab } from '../remote/command-kind';
import { stopRun } from '../runs/controller';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { useSandbox } from '../sandbox/store';
import { lockVersions, useHeaderEdit } from '../script-header/store';
import { newScript, openWelcome, saveScript, saveScriptAs } from '../scripts/script-files';
import { openShell } from '../shell/open-shell';
import { activeTab, cycleTabs, useTabs } from '../tabs/store';
import type { ModuleTab, ScriptTab, Tab } from '../tabs/tab';
import { setPickerOpen } from '../versions/store';
import { edit, find, focusNextPane } from './focus';
import { chooseAndOpen } from './openings';
import { showSideView, toggleSideBar } from './store';
import { canRun, closeTab, runTab, tryOnFolder } from './tab-actions';
import { kindOf } from './tab-kinds';

/** A command on the active tab, enabled while there is one that it `applies` to. */
function onTab<T extends Tab>(
  run: (tab: T) => unknown,
  applies: (tab: Tab) => boolean = () => true,
): CommandHandler {
  return {
    enabled() {
      const tab = activeTab();
      return tab !== undefined && applies(tab);
    },
    run: () => run(activeTab() as T),
  };
}

const isScript = (tab: Tab): boolean => tab.kind === 'script';
const canEditHeader = (tab: Tab): boolean => isScript(tab) && !useHeaderEdit.getState().progress;
const isRunning = (tab: Tab): boolean => isActive(useRuns.getState()[tab.id]);
const hasSeveralTabs = (): boolean => useTabs.getState().tabs.length > 1;

function findModule(): void {
  showSideView('modules');
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>('.side-bar [cmdk-input]')?.focus(),
  );
}

export const commandHandlers: CommandHandlers = {
  'file.new': { run: newScript },
  'file.open': { run: () => chooseAndOpen('script') },
  'file.openFolder': { run: () => chooseAndOpen('folder') },
  'file.save': onTab<ScriptTab>(saveScript, isScript),
  'file.saveAs': onTab<ScriptTab>(saveScriptAs, isScript),
  'tab.close': onTab(closeTab),
  'tab.next': { run: () => cycleTabs(1), enabled: hasSeveralTabs },
  'tab.previous': { run: () => cycleTabs(-1), enabled: hasSeveralTabs },
  'edit.undo': { run: () => edit('undo') },
  'edit.redo': { run: () => edit('redo') },
  'edit.selectAll': { run: () => edit('selectAll') },
  'edit.find': onTab(find),
  'run.start': onTab(runTab, (tab) => !isRunning(tab) && canRun(tab)),
  'run.startUnsandboxed': onTab(
    (tab) => runTab(tab, true),
    (tab) => !isRunning(tab) && canRun(tab) && useSandbox.getState().status?.available === false,
  ),
  'run.stop': onTab((tab) => stopRun(tab.id), isRunning),
  'run.access': onTab(openAccessPanel),
  'run.onFolder': onTab(tryOnFolder, (tab) => !isRunning(tab) && canRun(tab)),
  'run.undoApply': { run: undoLatestApply },
  'run.remote': { run: () => openCommandTab() },
  'run.shell': { run: () => openShell() },
  'run.chooseVersion': onTab(
    () => setPickerOpen(true),
    (tab) => !kindOf(tab).requiredVersion?.(tab),
  ),
  'module.find': { run: findModule },
  'module.openFolder': { run: openModuleFolder },
  'module.openStandard': { run: () => openModule({ source: 'std' }) },
  'module.reload': onTab<ModuleTab>(
    (tab) => loadPage(tab, { freshness: 'refresh' }),
    (tab) => tab.kind === 'module',
  ),
  'script.addModule': onTab((tab) => useHeaderEdit.setState({ addingTo: tab.id }), canEditHeader),
  'script.lock': onTab((tab) => lockVersions(tab.id), canEditHeader),
  'view.palette': { run: () => usePalette.setState({ open: true }) },
  'view.sideBar': { run: toggleSideBar },
  'view.scripts': { run: () => showSideView('scripts') },
  'view.history': { run: () => showSideView('history') },
  'view.grants': { run: () => showSideView('grants') },
  'view.terminal': onTab((tab) => showOutput(tab.id, 'terminal')),
  'view.changes': onTab((tab) => showOutput(tab.id, 'changes')),
  'view.versions': { run: () => showSideView('versions') },
  'view.nextPane': { run: focusNextPane },
  'help.welcome': { run: openWelcome },
};
