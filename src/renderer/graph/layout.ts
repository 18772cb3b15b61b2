import { graphlib, layout } from '@dagrejs/dagre';
import type { GraphCommand } from '../../shared/call-graph';
import { marksOf } from './Marks';

const HEIGHT_PX = 30;
const GAP_PX = 10;
const CHARACTER_PX = 7.3;
const MARK_PX = 18;
/** Padding, and the button that chooses it. */
const FRAME_PX = 46;
const MAX_NAME_LENGTH = 36;
const LEAST_ROW_PX = 700;

export interface Box {
  command: GraphCommand;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Callers stand left of what they call. Commands with no calls either way fill rows below. */
export function arrange(commands: GraphCommand[]): Box[] {
  const boxes = commands.map((command) => {
    const name = Math.min(command.name.length, MAX_NAME_LENGTH) * CHARACTER_PX;
    const width = Math.ceil(FRAME_PX + name + marksOf(command).length * MARK_PX);
    return { command, x: 0, y: 0, width, height: HEIGHT_PX };
  });
  const byId = new Map(boxes.map((box) => [box.command.id, box]));
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR', nodesep: GAP_PX, ranksep: 56 });
  for (const [id, box] of byId) {
    for (const calledId of box.command.calls) {
      const called = byId.get(calledId);
      if (called && called !== box)
        graph.setNode(id, box).setNode(calledId, called).setEdge(id, calledId, {});
    }
  }
  if (graph.nodeCount() > 0) layout(graph);

  const linked = boxes.filter(({ command }) => graph.hasNode(command.id));
  for (const box of linked) {
    // Dagre gives centres.
    box.x -= box.width / 2;
    box.y -= box.height / 2;
  }
  const rowPx = Math.max(LEAST_ROW_PX, ...linked.map(({ x, width }) => x + width));
  let [x, y] = [0, Math.max(0, ...linked.map((box) => box.y + 2 * HEIGHT_PX))];
  for (const box of boxes.filter(({ command }) => !graph.hasNode(command.id))) {
    if (x + box.width > rowPx) [x, y] = [0, y + HEIGHT_PX + GAP_PX];
    Object.assign(box, { x, y });
    x += box.width + GAP_PX;
  }
  return boxes;
}
