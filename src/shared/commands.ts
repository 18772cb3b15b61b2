import { settingCommands } from './settings-ipc';
import { modulePageCommands, moduleUpkeepCommands } from './module-commands';
import { accessCommands, historyCommands, outputCommands } from './run-commands';
import { tourCommands } from './tour-ipc';
import { sharingCommands } from './sharing-ipc';
import { referenceCommands } from './reference-ipc';
import { lessonCommands } from './lessons-ipc';
import { documentCommands } from './documents-ipc';
import { embedCommands } from './embeds-ipc';
import { graphCommands } from './graph-ipc';
import { testCommands } from './tests-ipc';
import { taskCommands } from './tasks-ipc';
import { projectCommands } from './project-ipc';

interface CommandInfo {
  title: string;
  /** In the notation of Electron's accelerators. */
  shortcut?: string;
}

const commands = {
  'file.new': { title: 'New Script', shortcut: 'CmdOrCtrl+N' },
  'file.open': { title: 'Open Script…', shortcut: 'CmdOrCtrl+O' },
  'file.openFolder': { title: 'Open Folder…', shortcut: 'CmdOrCtrl+Shift+O' },
  'file.save': { title: 'Save', shortcut: 'CmdOrCtrl+S' },
  'file.saveAs': { title: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S' },
  'tab.close': { title: 'Close Tab', shortcut: 'CmdOrCtrl+W' },
  'tab.next': { title: 'Next Tab', shortcut: 'Ctrl+Tab' },
  'tab.previous': { title: 'Previous Tab', shortcut: 'Ctrl+Shift+Tab' },
  'edit.undo': { title: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  'edit.redo': { title: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  'edit.selectAll': { title: 'Select All', shortcut: 'CmdOrCtrl+A' },
  'edit.find': { title: 'Find', shortcut: 'CmdOrCtrl+F' },
  'run.start': { title: 'Run', shortcut: 'CmdOrCtrl+Enter' },
  'run.startUnsandboxed': { title: 'Run without sandbox…' },
  'run.stop': { title: 'Stop', shortcut: 'CmdOrCtrl+.' },
  'run.selection': { title: 'Run Selection', shortcut: 'CmdOrCtrl+Alt+Enter' },
  'run.through': { title: 'Run up to This Block' },
  'run.step': { title: 'Step Through Pipeline' },
  'run.capture': { title: 'Run and Capture Values' },
  'run.allVersions': { title: 'Run on All Versions' },
  'run.bisect': { title: 'Bisect Versions…' },
  'run.options': { title: 'Run Options…' },
  'run.access': { title: 'Access and Limits…', shortcut: 'CmdOrCtrl+Shift+A' },
  'run.onFolder': { title: 'Try on a Folder…', shortcut: 'CmdOrCtrl+Shift+Enter' },
  'run.undoApply': { title: 'Undo the Last Apply…' },
  'run.remote': { title: 'Run a Remote Command…', shortcut: 'CmdOrCtrl+Shift+R' },
  'run.shell': { title: 'Open Shell', shortcut: 'CmdOrCtrl+Shift+T' },
  'run.chooseVersion': { title: 'Choose Nushell Version…' },
  'profile.deep': { title: 'Profile Every Call' },
  'profile.repeat': { title: 'Repeat for a Median' },
  'profile.keepBaseline': { title: 'Keep as Baseline' },
  'profile.compareWith': { title: 'Compare with a Past Run or a Version…' },
  'profile.clearBaseline': { title: 'Clear the Baseline' },
  'profile.open': { title: 'Open a Saved Profile…' },
  'profile.exportJson': { title: 'Save Profile…' },
  'profile.exportSpeedscope': { title: 'Export for speedscope…' },
  'profile.exportTrace': { title: 'Export as Chrome Trace…' },
  'profile.exportScript': { title: 'Export Instrumented Script…' },
  'module.find': { title: 'Find a Module…', shortcut: 'CmdOrCtrl+Shift+M' },
  'module.openFolder': { title: 'Open a Module Folder…' },
  'module.openStandard': { title: 'Standard Library' },
  'module.reload': { title: 'Reload Module' },
  'script.addModule': { title: 'Add Module…' },
  'script.lock': { title: 'Lock Versions' },
  'view.palette': { title: 'Command Palette…', shortcut: 'CmdOrCtrl+Shift+P' },
  'view.sideBar': { title: 'Toggle Side Bar', shortcut: 'CmdOrCtrl+B' },
  'view.scripts': { title: 'Show Scripts', shortcut: 'CmdOrCtrl+Shift+E' },
  'view.history': { title: 'Show History', shortcut: 'CmdOrCtrl+Shift+H' },
  'view.grants': { title: 'Show Remembered Access' },
  'view.terminal': { title: 'Show Terminal' },
  'view.values': { title: 'Show Values' },
  'view.changes': { title: 'Show Changes', shortcut: 'CmdOrCtrl+Shift+G' },
  'view.blocks': { title: 'Show Block Times' },
  'view.chart': { title: 'Show Flame Chart' },
  'view.commands': { title: 'Show Time by Command' },
  'view.compare': { title: 'Show Comparison' },
  'view.versions': { title: 'Show Versions' },
  'view.nextPane': { title: 'Focus Next Pane', shortcut: 'F6' },
  'help.welcome': { title: 'Open the Welcome Script' },
  'versions.refresh': { title: 'Look for New Nushell Versions' },
  'versions.add': { title: 'Add Your Own nu…' },
  'notifications.dismiss': { title: 'Dismiss Notifications' },
  ...modulePageCommands,
  ...moduleUpkeepCommands,
  ...accessCommands,
  ...outputCommands,
  ...historyCommands,
  ...projectCommands,
  ...taskCommands,
  ...testCommands,
  ...graphCommands,
  ...embedCommands,
  ...documentCommands,
  ...lessonCommands,
  ...referenceCommands,
  ...sharingCommands,
  ...tourCommands,
  ...settingCommands,
} satisfies Record<string, CommandInfo>;

export type CommandId = keyof typeof commands;

/** What the menus, the palette and the keyboard all offer. The renderer carries them out. */
export const COMMANDS: Record<CommandId, CommandInfo> = commands;
export const COMMAND_IDS = Object.keys(commands) as CommandId[];
