import type { IBuffer, IBufferCellPosition, Terminal } from '@xterm/xterm';
import { TidepoolError } from '../../shared/errors';
import { lastName } from '../access/summary';
import { call } from '../bridge';
import { useEditor } from '../editor/store';
import { attempt } from '../notifications/store';
import { currentProject } from '../project/current';
import { useRuns } from '../runs/store';
import { openPlace } from '../scripts/open-place';
import { findTab, updateTab } from '../tabs/store';
import type { ModuleTab, ScriptTab } from '../tabs/tab';
import { findPlaces, positionIn, type WrittenPlace } from './find-places';
import { servedScript, useVisit } from './store';

/** How far a wrapped line is followed each way. */
const MAX_ROWS = 8;

/** The whole line that `row` is part of, and the cell of each of its UTF-16 units. */
function lineAround(buffer: IBuffer, row: number): { text: string; cells: IBufferCellPosition[] } {
  let y = row;
  while (y > row - MAX_ROWS && buffer.getLine(y)?.isWrapped) y--;
  let text = '';
  const cells: IBufferCellPosition[] = [];
  do {
    const line = buffer.getLine(y++);
    for (let x = 0; x < (line?.length ?? 0); x++) {
      const cell = line?.getCell(x);
      if (cell?.getWidth()) text += cell.getChars() || ' ';
      while (cells.length < text.length) cells.push({ x: x + 1, y });
    }
  } while (y < row + MAX_ROWS && buffer.getLine(y)?.isWrapped);
  return { text, cells };
}

function revealInScript(tab: ScriptTab, place: WrittenPlace): void {
  const { editor } = useEditor.getState();
  const position = positionIn(tab.text, place);
  useVisit.setState({ visit: undefined });
  editor?.setPosition(position);
  editor?.revealPositionInCenterIfOutsideViewport(position);
  editor?.focus();
}

async function visitSource(tab: ScriptTab, path: string, place: WrittenPlace): Promise<void> {
  const file = await call('language.source', { tabId: tab.id, script: servedScript(tab), path });
  if (!file) {
    throw new TidepoolError('bad-file', `Could not show ${lastName(path)}.`, {
      hint: 'Only what the script imports can be shown, and only while its language server runs.',
    });
  }
  useVisit.setState({ visit: { tabId: tab.id, file, position: positionIn(file.text, place) } });
}

/** What a click does. Output is untrusted, so only a place in the run's own code is a link. */
function openerFor(tabId: string, place: WrittenPlace): (() => void) | undefined {
  const tab = findTab(tabId);
  const { scriptPath = '', paths = [] } = useRuns.getState()[tabId]?.started ?? {};
  const { file, line } = place;
  const root = paths.find(({ shown }) => file.startsWith(`${shown}/`));
  if (tab?.kind === 'module' && root && root === paths[0]) {
    const inModule = { file: file.slice(root.shown.length + 1), line };
    return () => updateTab<ModuleTab>(tabId, { section: 'source', place: inModule });
  }
  const project = useRuns.getState()[tabId]?.request?.project;
  const isInProject = project && project === currentProject() && file.startsWith(`${project}/`);
  // A task's terminal is no tab of its own.
  if (!tab && isInProject) return () => attempt(openPlace(file, line));
  if (tab?.kind !== 'script') return undefined;
  if ([tab.name, tab.path, scriptPath].includes(file)) return () => revealInScript(tab, place);
  const folder = scriptPath.slice(0, -lastName(scriptPath).length);
  const isImport = tab.path !== undefined && folder !== '' && file.startsWith(folder);
  return root || isImport ? () => attempt(visitSource(tab, file, place)) : undefined;
}

/** Makes `file:line[:column]` a link to that place. It lasts as long as the terminal. */
export function addSourceLinks(terminal: Terminal, tabId: string): void {
  terminal.registerLinkProvider({
    provideLinks(row, provide) {
      const { text, cells } = lineAround(terminal.buffer.active, row - 1);
      provide(
        findPlaces(text).flatMap((place) => {
          const [start, end] = [cells[place.start], cells[place.end - 1]];
          const activate = openerFor(tabId, place);
          if (!start || !end || !activate) return [];
          return { range: { start, end }, text: text.slice(place.start, place.end), activate };
        }),
      );
    },
  });
}
