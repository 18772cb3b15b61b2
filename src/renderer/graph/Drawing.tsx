import '@xyflow/react/dist/base.css';
import {
  type Edge,
  Handle,
  MarkerType,
  type Node,
  type NodeProps,
  Panel,
  Position,
  ReactFlow,
  useReactFlow,
  useViewportStore,
} from '@xyflow/react';
import { Crosshair, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { GraphCommand } from '../../shared/call-graph';
import { IconButton } from '../ui/IconButton';
import { arrange, type Box } from './layout';
import { Marks } from './Marks';

const MARGIN_PX = 56;
const READABLE_ZOOM = 0.7;

type Actions = {
  onChoose: (command: GraphCommand) => void;
  onOpen: (command: GraphCommand) => void;
};

interface Props extends Actions {
  commands: GraphCommand[];
  chosenId?: string;
  /** The others do not match the search, and fade. */
  matches?: Set<string>;
}

type CommandNode = Node<Actions & { command: GraphCommand; isChosen: boolean; isFaded: boolean }>;

// The list beside the drawing offers all of this to the keyboard, without hundreds of tab stops.
function CommandBox({ data }: NodeProps<CommandNode>): ReactNode {
  const { command, isChosen, isFaded, onChoose, onOpen } = data;
  const { name, file, line, isOutside } = command;
  return (
    <div className="graph-box" data-chosen={isChosen} data-faded={isFaded} data-outside={isOutside}>
      <Handle type="target" position={Position.Left} isConnectable={false} />
      <button
        tabIndex={-1}
        aria-label={isOutside ? name : `Go to ${name}`}
        title={isOutside ? `${name}, from outside` : `Go to ${file}:${line}`}
        onClick={() => (isOutside ? onChoose(command) : onOpen(command))}
      >
        <code className="truncate">{name}</code>
        <Marks command={command} />
      </button>
      <IconButton
        icon={Crosshair}
        label={`Focus on ${name}`}
        tabIndex={-1}
        onClick={() => onChoose(command)}
      />
      <Handle type="source" position={Position.Right} isConnectable={false} />
    </div>
  );
}

const NODE_TYPES = { command: CommandBox };

/** Shows all of the drawing if it can be read so, and otherwise what is around the chosen command. */
function Camera({ boxes, chosenId }: { boxes: Box[]; chosenId?: string }): ReactNode {
  const { setCenter, zoomIn, zoomOut, fitView, viewportInitialized: isReady } = useReactFlow();
  const viewWidth = useViewportStore(({ width }) => width);
  const viewHeight = useViewportStore(({ height }) => height);
  useEffect(() => {
    if (!isReady) return;
    const width = Math.max(1, ...boxes.map((box) => box.x + box.width));
    const height = Math.max(1, ...boxes.map((box) => box.y + box.height));
    const fitting = Math.min(1, (viewWidth - MARGIN_PX) / width, (viewHeight - MARGIN_PX) / height);
    const zoom = Math.max(fitting, READABLE_ZOOM);
    const chosen = boxes.find(({ command }) => command.id === chosenId);
    const centre = (wanted: number, extent: number, viewPx: number): number => {
      const half = (viewPx - MARGIN_PX) / zoom / 2;
      return extent <= 2 * half + 1 ? extent / 2 : Math.min(Math.max(wanted, half), extent - half);
    };
    void setCenter(
      centre(chosen ? chosen.x + chosen.width / 2 : 0, width, viewWidth),
      centre(chosen?.y ?? 0, height, viewHeight),
      { zoom },
    );
  }, [boxes, chosenId, isReady, viewWidth, viewHeight, setCenter]);
  return (
    <Panel position="bottom-right" className="graph-zoom">
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => void zoomOut()} />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => void zoomIn()} />
      <IconButton icon={Maximize} label="Fit all" onClick={() => void fitView({ maxZoom: 1 })} />
    </Panel>
  );
}

function edgesOf(commands: GraphCommand[], chosenId?: string): Edge[] {
  const drawn = new Set(commands.map(({ id }) => id));
  const names = new Map(commands.map(({ id, name }) => [id, name]));
  return commands.flatMap(({ id: source, name, calls }) =>
    calls
      .filter((target) => target !== source && drawn.has(target))
      .map((target) => {
        const isChosen = source === chosenId || target === chosenId;
        const color = isChosen ? 'var(--accent)' : 'var(--text-muted)';
        return {
          id: `${source} → ${target}`,
          source,
          target,
          ariaLabel: `${name} calls ${names.get(target)}`,
          style: { stroke: color, opacity: isChosen ? 1 : 0.45 },
          markerEnd: { type: MarkerType.ArrowClosed, color, width: 16, height: 16 },
        };
      }),
  );
}

export function Drawing({ commands, chosenId, matches, onChoose, onOpen }: Props): ReactNode {
  const boxes = useMemo(() => arrange(commands), [commands]);
  const edges = useMemo(() => edgesOf(commands, chosenId), [commands, chosenId]);
  const nodes = boxes.map(({ command, x, y, width, height }): CommandNode => {
    const { id } = command;
    const isChosen = id === chosenId;
    const isFaded = !isChosen && matches?.has(id) === false;
    const data = { command, isChosen, isFaded, onChoose, onOpen };
    const size = { width, height };
    return { id, type: 'command', position: { x, y }, ...size, measured: size, data };
  });
  return (
    <ReactFlow
      aria-label="Drawing"
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      minZoom={0.05}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      deleteKeyCode={null}
      panActivationKeyCode={null}
      panOnScroll
      proOptions={{ hideAttribution: true }}
    >
      <Camera boxes={boxes} chosenId={chosenId} />
    </ReactFlow>
  );
}
