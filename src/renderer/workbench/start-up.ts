import { COMMAND_IDS } from '../../shared/commands';
import { toErrorReport } from '../../shared/errors';
import type { Opening } from '../../shared/ipc';
import { connectAccess } from '../access/store';
import { call, listen } from '../bridge';
import { listenForShortcuts } from '../commands/keyboard';
import { executeCommand, isEnabled, provideCommands } from '../commands/registry';
import { useTrials } from '../compare/store';
import { useSourcePlaces } from '../deep/store';
import { connectHistory } from '../history/store';
import { connectPages, usePages } from '../module-page/store';
import { connectShelf } from '../modules/shelf-store';
import { attempt, notify } from '../notifications/store';
import { connectReruns } from '../run-options/rerun-on-change';
import { connectRuns } from '../runs/controller';
import { useMatrices } from '../matrix/store';
import { useRuns } from '../runs/store';
import { checkSandbox } from '../sandbox/store';
import { checkDisk } from '../scripts/disk-changes';
import { openWelcome } from '../scripts/script-files';
import { useFolder } from '../scripts/store';
import { connectHeaderEdits, useHeaderEdit } from '../script-header/store';
import { useTabs } from '../tabs/store';
import { connectTimeline } from '../timeline/store';
import { connectVersions, loadVersions } from '../versions/store';
import { commandHandlers } from './command-handlers';
import { FEATURES } from './features';
import { showOpening } from './openings';
import { keepSession, restoreSession } from './session';

/** Connects the stores to the main process, and opens what the window was started for. */
export async function startUp(): Promise<void> {
  provideCommands(commandHandlers);
  listenForShortcuts();
  listen('command', executeCommand);
  listen('files.changed', (path) => attempt(checkDisk(path)));
  listen('window.openingsWaiting', () => attempt(takeOpenings()));
  listen('window.notice', (message) => notify({ code: 'storage', message }));
  keepMainInformed();
  connectRuns();
  connectReruns();
  connectTimeline();
  connectVersions();
  connectPages();
  connectAccess();
  connectHistory();
  connectShelf();
  connectHeaderEdits();
  for (const feature of FEATURES) feature.connect?.();

  try {
    const restored = await restoreSession();
    // Not after a failure, or an empty window would replace the session that could not be read.
    keepSession();
    if ((await takeOpenings()).length === 0 && !restored) await openWelcome();
  } catch (error) {
    notify(toErrorReport(error));
  }
  // Last, so that main works on these while the window is first drawn.
  attempt(checkSandbox());
  attempt(loadVersions('offline'));
}

async function takeOpenings(): Promise<Opening[]> {
  const openings = await call('window.takeOpenings');
  openings.forEach(showOpening);
  return openings;
}

function keepMainInformed(): void {
  let lastReport = '';
  function update(): void {
    const report = {
      disabledCommands: COMMAND_IDS.filter((id) => !isEnabled(id)),
    };
    if (JSON.stringify(report) === lastReport) return;
    lastReport = JSON.stringify(report);
    attempt(call('window.report', report));
  }
  update();
  useTabs.subscribe(update);
  useRuns.subscribe(update);
  usePages.subscribe(update);
  useSourcePlaces.subscribe(update);
  useTrials.subscribe(update);
  useMatrices.subscribe(update);
  useHeaderEdit.subscribe(update);
  useFolder.subscribe(update);
  for (const store of FEATURES.flatMap(({ stores = [] }) => stores)) store.subscribe(update);
}
