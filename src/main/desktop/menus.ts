import {
  type BrowserWindow,
  Menu,
  type MenuItem,
  type MenuItemConstructorOptions as Item,
} from 'electron';
import { COMMAND_IDS, type CommandId, COMMANDS } from '../../shared/commands';
import { modulePageCommands, moduleUpkeepCommands } from '../../shared/module-commands';
import { accessCommands, historyCommands, outputCommands } from '../../shared/run-commands';
import { projectCommands } from '../../shared/project-ipc';
import { taskCommands } from '../../shared/tasks-ipc';
import { testCommands } from '../../shared/tests-ipc';
import { graphCommands } from '../../shared/graph-ipc';
import { embedCommands } from '../../shared/embeds-ipc';
import { sharingCommands } from '../../shared/sharing-ipc';
import { tourCommands } from '../../shared/tour-ipc';
import type { SendEvent } from './gateway';

const separator: Item = { type: 'separator' };
const clipboard: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];

export function installMenus(window: BrowserWindow, send: SendEvent): void {
  const items = (...ids: CommandId[]): Item[] =>
    ids.map((id) => ({
      id,
      label: COMMANDS[id].title,
      accelerator: COMMANDS[id].shortcut,
      // The page handles the keys: it knows when one belongs to the program in the terminal.
      registerAccelerator: false,
      click: () => send('command', id),
    }));
  const allOf = (group: object): Item[] => items(...(Object.keys(group) as CommandId[]));
  const startingWith = (prefix: string): Item[] =>
    items(...COMMAND_IDS.filter((id) => id.startsWith(prefix)));
  const menu = (label: string, ...groups: Item[][]): Item => ({
    label,
    submenu: groups
      .filter((group) => group.length > 0)
      .flatMap((group, index) => (index === 0 ? group : [separator, ...group])),
  });
  const onMac = (item: Item): Item[] => (process.platform === 'darwin' ? [item] : []);
  const offMac = (item: Item): Item[] => (process.platform === 'darwin' ? [] : [item]);

  const template: Item[] = [
    ...onMac({ role: 'appMenu' }),
    menu(
      '&File',
      items('file.new', 'file.open', 'file.openFolder'),
      items('file.save', 'file.saveAs'),
      allOf(sharingCommands),
      items('settings.open'),
      items('tab.close'),
      offMac({ role: 'quit' }),
    ),
    menu('&Edit', items('edit.undo', 'edit.redo'), clipboard, items('edit.selectAll', 'edit.find')),
    menu(
      '&View',
      items('view.palette'),
      items('view.scripts', 'view.history', 'view.grants', 'view.versions', 'view.sideBar'),
      items('view.terminal', 'view.values', 'view.changes'),
      items('tab.next', 'tab.previous', 'view.nextPane', 'notifications.dismiss'),
      [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }],
      [{ role: 'togglefullscreen' }],
    ),
    menu(
      '&Run',
      items('run.start', 'run.startUnsandboxed', 'run.stop'),
      items('run.selection', 'run.through', 'run.step', 'run.capture'),
      items('run.options', 'run.access', 'run.onFolder', 'run.undoApply'),
      [
        menu('Access', allOf(accessCommands)),
        menu('Results', allOf(outputCommands), allOf(historyCommands)),
      ],
      items('run.remote', 'run.shell'),
      items('run.chooseVersion', 'run.allVersions', 'run.bisect'),
      items('versions.refresh', 'versions.add'),
    ),
    menu(
      '&Profile',
      items('profile.deep', 'profile.repeat'),
      items('profile.keepBaseline', 'profile.compareWith', 'profile.clearBaseline'),
      items('view.blocks', 'view.chart', 'view.commands', 'view.compare'),
      items(
        'profile.open',
        'profile.exportJson',
        'profile.exportSpeedscope',
        'profile.exportTrace',
        'profile.exportScript',
      ),
    ),
    menu(
      '&Modules',
      items('module.find', 'module.openFolder', 'module.openStandard'),
      items('module.reload'),
      allOf(modulePageCommands),
      items('script.addModule', 'script.lock'),
      allOf(moduleUpkeepCommands),
    ),
    menu(
      'Pro&ject',
      ...[projectCommands, taskCommands, testCommands, graphCommands, embedCommands].map(allOf),
    ),
    menu(
      '&Learn',
      ...['lessons.', 'exercise.', 'course.', 'documents.', 'reference.'].map(startingWith),
    ),
    ...onMac({ role: 'windowMenu' }),
    menu('&Help', items('help.welcome'), allOf(tourCommands), offMac({ role: 'about' })),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));

  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    Menu.buildFromTemplate(isEditable ? clipboard : [{ role: 'copy' }]).popup({ window });
  });
}

function itemsOf(menu: Menu | null | undefined): MenuItem[] {
  return menu?.items.flatMap((item) => [item, ...itemsOf(item.submenu)]) ?? [];
}

export function disableMenuItems(disabled: CommandId[]): void {
  for (const item of itemsOf(Menu.getApplicationMenu())) {
    if (item.id in COMMANDS) item.enabled = !disabled.includes(item.id as CommandId);
  }
}
