import { flushSync } from 'react-dom';
import { openAccessPanel } from '../access/store';
import { undoLatestApply } from '../changes/store';
import { onTab } from '../commands/feature';
import type { CommandHandler, CommandHandlers } from '../commands/registry';
import { usePalette } from '../commands/store';
import { keepAsBaseline, profilesOfTab, setBaseline } from '../compare/baselines';
import { repeatScript, stopSeries } from '../compare/series';
import { isRepeating, useBaselinePicker, useTrials } from '../compare/store';
import { useSourcePlaces } from '../deep/store';
import { openModule, openModuleFolder } from '../module-page/open-module';
import { loadPage } from '../module-page/store';
import { dismissAll } from '../notifications/store';
import { showOutput } from '../output/store';
import { openProfile, saveInstrumented, saveProfile } from '../profile-files/profile-files';
import { openCommandTab } from '../remote/command-kind';
import {
  deepSettings,
  runCapturing,
  runScript,
  runSelection,
  runThroughCursor,
  stepThroughPipeline,
} from '../run-options/run-script';
import { useOptionsPanel } from '../run-options/store';
import { isActive, profileOf } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { useSandbox } from '../sandbox/store';
import { hasActiveJob, type Mode, stopJob, updateMatrix } from '../matrix/store';
import { lockVersions, useHeaderEdit } from '../script-header/store';
import { isNushellScript, isPlainText } from '../scripts/is-nushell';
import { newScript, openWelcome, saveScript, saveScriptAs } from '../scripts/script-files';
import { openShell } from '../shell/open-shell';
import { cycleTabs, useTabs } from '../tabs/store';
import type { ModuleTab, ScriptTab, Tab } from '../tabs/tab';
import { setTimeline, type TimelineView } from '../timeline/store';
import { addOwnShell, loadVersions, setPickerOpen } from '../versions/store';
import { featureCommands } from './features';
import { edit, enterOutput, enterSideView, find, focusNextPane, focusTimeline } from './focus';
import { chooseAndOpen } from './openings';
import { showSideView, toggleSideBar } from './store';
import { canRun, closeTab, runTab, titleOf, tryOnFolder } from './tab-actions';
import { kindOf } from './tab-kinds';

const isFile = (tab: Tab): boolean => tab.kind === 'script';
const canEditHeader = (tab: Tab): boolean =>
  isNushellScript(tab) && !useHeaderEdit.getState().progress;
const isRunning = (tab: Tab): boolean =>
  isActive(useRuns.getState()[tab.id]) ||
  isRepeating(tab.id) ||
  !!kindOf(tab).own?.isRunning?.(tab);
const isIdleScript = (tab: Tab): boolean => isNushellScript(tab) && !isRunning(tab);
/** A module's file may have taken the editor's place, and the cursor with it. */
const canRunPart = (tab: Tab): boolean => isIdleScript(tab) && !useSourcePlaces.getState()[tab.id];
const hasProfile = (tab: Tab): boolean =>
  hasTimeline(tab) && !!profileOf(useRuns.getState()[tab.id]);
const hasTimeline = (tab: Tab): boolean =>
  ['script', 'past-run', 'profile'].includes(tab.kind) && !isPlainText(tab);
const hasOutput = (tab: Tab): boolean =>
  tab.kind !== 'profile' && !kindOf(tab).own && !isPlainText(tab);
const hasSeveralTabs = (): boolean => useTabs.getState().tabs.length > 1;

function showingTimeline(view: TimelineView): CommandHandler {
  return onTab((tab) => {
    flushSync(() => setTimeline(tab.id, { view }));
    focusTimeline();
  }, hasTimeline);
}

function stopTab(tab: Tab): unknown {
  const { own } = kindOf(tab);
  if (own) return own.stop?.(tab);
  return isRunning(tab) ? stopSeries(tab.id) : stopJob(tab.id);
}

/** It waits for a range, since every version in it may have to be downloaded. */
function askForVersions(tab: Tab, mode: Mode): void {
  flushSync(() => {
    updateMatrix(tab.id, { mode });
    showOutput(tab.id, 'versions');
  });
  document.querySelector<HTMLElement>('.matrix :is(input, select)')?.focus();
}

function chooseBaseline(tab: Tab): void {
  setTimeline(tab.id, { view: 'compare' });
  useBaselinePicker.setState({ open: true });
}

function withVersionsShown(work: Promise<void>): Promise<void> {
  showSideView('versions');
  return work;
}

export const commandHandlers: CommandHandlers = {
  'file.new': { run: newScript },
  'file.open': { run: () => chooseAndOpen('script') },
  'file.openFolder': { run: () => chooseAndOpen('folder') },
  'file.save': onTab<ScriptTab>(saveScript, isFile),
  'file.saveAs': onTab<ScriptTab>(saveScriptAs, isFile),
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
  'run.stop': onTab(stopTab, (tab) => isRunning(tab) || hasActiveJob(tab.id)),
  'run.selection': onTab(runSelection, canRunPart),
  'run.through': onTab(runThroughCursor, canRunPart),
  'run.step': onTab(stepThroughPipeline, canRunPart),
  'run.capture': onTab<ScriptTab>(runCapturing, isIdleScript),
  'run.allVersions': onTab((tab) => askForVersions(tab, 'matrix'), isNushellScript),
  'run.bisect': onTab((tab) => askForVersions(tab, 'bisect'), isNushellScript),
  'run.options': onTab(() => useOptionsPanel.setState({ open: true }), isNushellScript),
  'run.access': onTab(openAccessPanel, (tab) => hasOutput(tab) || !!kindOf(tab).own?.hasAccessMenu),
  'run.onFolder': onTab(tryOnFolder, (tab) => hasOutput(tab) && !isRunning(tab) && canRun(tab)),
  'run.undoApply': { run: undoLatestApply },
  'run.remote': { run: () => openCommandTab() },
  'run.shell': { run: () => openShell() },
  'run.chooseVersion': onTab(
    () => setPickerOpen(true),
    (tab) =>
      (hasOutput(tab) || !!kindOf(tab).own?.hasVersionPicker) &&
      !kindOf(tab).requiredVersion?.(tab),
  ),
  'profile.deep': onTab<ScriptTab>(
    (tab) => runScript(tab, { deep: deepSettings(tab), capture: undefined }),
    isIdleScript,
  ),
  'profile.repeat': onTab<ScriptTab>(repeatScript, isIdleScript),
  'profile.keepBaseline': onTab(
    (tab) => keepAsBaseline(tab.id),
    (tab) => hasTimeline(tab) && !isRunning(tab) && profilesOfTab(tab.id).length > 0,
  ),
  'profile.compareWith': onTab(chooseBaseline, (tab) => hasTimeline(tab) && !isRunning(tab)),
  'profile.clearBaseline': onTab(
    (tab) => setBaseline(tab.id, undefined),
    (tab) => !!useTrials.getState()[tab.id]?.baseline,
  ),
  'profile.open': { run: openProfile },
  'profile.exportJson': onTab((tab) => saveProfile(tab.id, titleOf(tab), 'json'), hasProfile),
  'profile.exportSpeedscope': onTab(
    (tab) => saveProfile(tab.id, titleOf(tab), 'speedscope'),
    hasProfile,
  ),
  'profile.exportTrace': onTab((tab) => saveProfile(tab.id, titleOf(tab), 'trace'), hasProfile),
  'profile.exportScript': onTab(saveInstrumented, isNushellScript),
  'module.find': { run: () => enterSideView('modules') },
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
  'view.scripts': { run: () => enterSideView('scripts') },
  'view.history': { run: () => enterSideView('history') },
  'view.grants': { run: () => enterSideView('grants') },
  'view.terminal': onTab((tab) => enterOutput(tab, 'terminal'), hasOutput),
  'view.values': onTab(
    (tab) => enterOutput(tab, 'values'),
    (tab) => hasOutput(tab) && tab.kind !== 'shell',
  ),
  'view.changes': onTab((tab) => enterOutput(tab, 'changes'), hasOutput),
  'view.blocks': showingTimeline('blocks'),
  'view.chart': showingTimeline('chart'),
  'view.commands': showingTimeline('commands'),
  'view.compare': showingTimeline('compare'),
  'view.versions': { run: () => enterSideView('versions') },
  'view.nextPane': { run: focusNextPane },
  'help.welcome': { run: openWelcome },
  'versions.refresh': { run: () => withVersionsShown(loadVersions('refresh')) },
  'versions.add': { run: () => withVersionsShown(addOwnShell()) },
  'notifications.dismiss': { run: dismissAll },
  ...featureCommands,
};
