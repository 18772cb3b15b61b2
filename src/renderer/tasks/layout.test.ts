import { expect, it } from 'vitest';
import { type Board, boardSchema, type PaneLayout } from '../../shared/task-panes';
import { add, edit, findTerminal, focusNext, grow, newBoard, newTerminal, remove } from './layout';

/** `*` marks the focus, and brackets the tab that a pane shows. */
function draw(board: Board, layout: PaneLayout = boardSchema.parse(board).layout): string {
  if ('parts' in layout)
    return `(${layout.parts.map((part) => draw(board, part)).join(` ${layout.direction}${layout.firstPercent} `)})`;
  return layout.terminals
    .map(({ id, task = '_' }) =>
      id === layout.shownId ? `[${task}${id === board.focusedId ? '*' : ''}]` : task,
    )
    .join('');
}

function sample(): Board {
  let board = newBoard();
  board = edit(board, board.focusedId, { task: 'a' });
  board = add(board, { ...newTerminal(), task: 'b' }, 'right');
  board = add(board, { ...newTerminal(), task: 'c' }, 'down');
  return add(board, { ...newTerminal(), task: 'd' }, 'tab');
}

it('splits beside the focus, and cycles through tabs and panes', () => {
  const board = sample();
  expect(draw(board)).toBe('([a] right50 ([b] down50 c[d*]))');
  expect(draw(focusNext(board, -1))).toBe('([a] right50 ([b] down50 [c*]d))');
  expect(findTerminal(board.layout, focusNext(board, 1).focusedId)?.task).toBe('a');
});

it('closing gives the room and the focus to a neighbour, and never leaves nothing', () => {
  let board = sample();
  const steps = Array.from({ length: 4 }, () => draw((board = remove(board, board.focusedId))));
  expect(steps).toEqual(['([a] right50 ([b] down50 [c*]))', '([a] right50 [b*])', '[a*]', '[_*]']);
});

it('growing moves the nearest divider, within bounds', () => {
  expect(draw(grow(sample(), 10))).toBe('([a] right50 ([b] down40 c[d*]))');
  expect(draw(grow(focusNext(sample(), 1), 70))).toBe('([a*] right90 ([b] down50 c[d]))');
});
