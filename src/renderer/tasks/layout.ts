import type { Board, PaneLayout, PaneSplit, PaneTerminal, TaskPane } from '../../shared/task-panes';

const LEAST_PERCENT = 10;

const paneOf = (terminal: PaneTerminal): TaskPane => ({
  id: crypto.randomUUID(),
  terminals: [terminal],
  shownId: terminal.id,
});

export const newTerminal = (): PaneTerminal => ({ id: crypto.randomUUID() });

export const isEmpty = ({ task, isRepl }: PaneTerminal): boolean => task === undefined && !isRepl;

export function newBoard(): Board {
  const terminal = newTerminal();
  return { layout: paneOf(terminal), focusedId: terminal.id, keys: [], isOpen: false };
}

/** In reading order. */
export function terminalsIn(layout: PaneLayout): PaneTerminal[] {
  return 'parts' in layout ? layout.parts.flatMap(terminalsIn) : layout.terminals;
}

export const findTerminal = (layout: PaneLayout, id: string): PaneTerminal | undefined =>
  terminalsIn(layout).find((terminal) => terminal.id === id);

/** Replaces the pane that holds a terminal. Where nothing takes its place, its neighbour gets the room. */
function changePane(
  layout: PaneLayout,
  id: string,
  change: (pane: TaskPane) => PaneLayout | undefined,
): PaneLayout | undefined {
  if (!findTerminal(layout, id)) return layout;
  if (!('parts' in layout)) return change(layout);
  const [first, second] = layout.parts.map((part) => changePane(part, id, change));
  return first && second ? { ...layout, parts: [first, second] } : (first ?? second);
}

function withPane(board: Board, id: string, change: (pane: TaskPane) => PaneLayout): Board {
  return { ...board, layout: changePane(board.layout, id, change) ?? board.layout };
}

export function focus(board: Board, id: string): Board {
  if (!findTerminal(board.layout, id)) return board;
  return { ...withPane(board, id, (pane) => ({ ...pane, shownId: id })), focusedId: id };
}

export function focusNext(board: Board, step: 1 | -1): Board {
  const all = terminalsIn(board.layout);
  const next = all.at((all.findIndex(({ id }) => id === board.focusedId) + step) % all.length);
  return next ? focus(board, next.id) : board;
}

export function edit(board: Board, id: string, changes: Partial<PaneTerminal>): Board {
  return withPane(board, id, (pane) => ({
    ...pane,
    terminals: pane.terminals.map((one) => (one.id === id ? { ...one, ...changes } : one)),
  }));
}

/** Puts a terminal beside the focused one, and focuses it. */
export function add(
  board: Board,
  terminal: PaneTerminal,
  where: PaneSplit['direction'] | 'tab',
): Board {
  const added = withPane(board, board.focusedId, (pane) =>
    where === 'tab'
      ? { ...pane, terminals: [...pane.terminals, terminal] }
      : {
          id: crypto.randomUUID(),
          direction: where,
          firstPercent: 50,
          parts: [pane, paneOf(terminal)],
        },
  );
  return focus(added, terminal.id);
}

function shownIn(layout: PaneLayout): string[] {
  return 'parts' in layout ? layout.parts.flatMap(shownIn) : [layout.shownId];
}

/** The last terminal leaves an empty one. */
export function remove(board: Board, id: string): Board {
  const layout =
    changePane(board.layout, id, (pane) => {
      const index = pane.terminals.findIndex((one) => one.id === id);
      const terminals = pane.terminals.toSpliced(index, 1);
      const neighbour = terminals[index] ?? terminals.at(-1);
      return (
        neighbour && {
          ...pane,
          terminals,
          shownId: pane.shownId === id ? neighbour.id : pane.shownId,
        }
      );
    }) ?? paneOf(newTerminal());
  if (board.focusedId !== id) return { ...board, layout };
  const [before, after] = [shownIn(board.layout), shownIn(layout)];
  const place = before.indexOf(id) - (before.length - after.length);
  return { ...board, layout, focusedId: after[Math.max(0, place)] ?? id };
}

function changeSplits(layout: PaneLayout, percentOf: (split: PaneSplit) => number): PaneLayout {
  if (!('parts' in layout)) return layout;
  const [first, second] = layout.parts;
  return {
    ...layout,
    firstPercent: percentOf(layout),
    parts: [changeSplits(first, percentOf), changeSplits(second, percentOf)],
  };
}

export function resize(board: Board, splitId: string, firstPercent: number): Board {
  const layout = changeSplits(board.layout, (split) =>
    split.id === splitId ? firstPercent : split.firstPercent,
  );
  return { ...board, layout };
}

/** Moves the divider that is nearest to the focused pane. */
export function grow(board: Board, percent: number): Board {
  const layout = changeSplits(board.layout, ({ parts, firstPercent }) => {
    const side = parts.findIndex(
      (part) => !('parts' in part) && findTerminal(part, board.focusedId),
    );
    if (side < 0) return firstPercent;
    const moved = firstPercent + (side === 0 ? percent : -percent);
    return Math.min(100 - LEAST_PERCENT, Math.max(LEAST_PERCENT, moved));
  });
  return { ...board, layout };
}
