import {
  type AccessKind,
  type CallGraph,
  type GraphCommand,
  isUntested,
} from '../../shared/call-graph';

/** Up to this many commands can be read in one drawing. */
const READABLE_COUNT = 25;
/** Laying out more would freeze the window. */
export const MAX_DRAWN = 400;

export type Filter = 'all' | 'untested' | AccessKind;
export type Reach = 'direct' | 'two' | 'all';

/** What the user has chosen to look at. */
export interface Outlook {
  query: string;
  filter: Filter;
  showsTests?: boolean;
  chosenId?: string;
  /** Until it is chosen, it follows from the graph's size. */
  reach?: Reach;
}

function visible({ commands }: CallGraph, { showsTests }: Outlook): GraphCommand[] {
  return commands.filter(({ isTest }) => showsTests || !isTest);
}

export function listedCommands(graph: CallGraph, outlook: Outlook): GraphCommand[] {
  const { query, filter } = outlook;
  const words = query.toLowerCase().split(/\s+/);
  const passes = (command: GraphCommand): boolean =>
    filter === 'all' ||
    (filter === 'untested' ? isUntested(command) : command.reaches[filter].length > 0);
  return visible(graph, outlook).filter(
    (command) =>
      !command.isOutside &&
      passes(command) &&
      words.every((word) => command.id.toLowerCase().includes(word)),
  );
}

/** Without a choice, an exact match, or else the command that calls the most. */
export function chosenCommand(graph: CallGraph, outlook: Outlook): GraphCommand | undefined {
  const query = outlook.query.trim().toLowerCase();
  const rank = ({ name, calls }: GraphCommand): number =>
    query ? Number(name.toLowerCase().includes(query)) / name.length : calls.length;
  return (
    visible(graph, outlook).find(({ id }) => id === outlook.chosenId) ??
    listedCommands(graph, outlook).sort((a, b) => rank(b) - rank(a))[0]
  );
}

export function reachOf(graph: CallGraph, outlook: Outlook): Reach {
  return outlook.reach ?? (visible(graph, outlook).length > READABLE_COUNT ? 'direct' : 'all');
}

/** Everything, or the chosen command with its callers on one side and what it calls on the other. */
export function drawnCommands(graph: CallGraph, outlook: Outlook): GraphCommand[] {
  const commands = visible(graph, outlook);
  const reach = reachOf(graph, outlook);
  const chosen = chosenCommand(graph, outlook);
  if (reach === 'all') return commands;
  if (!chosen) return [];
  const around = (isNext: (from: GraphCommand, to: GraphCommand) => boolean): GraphCommand[] => {
    const step = (from: GraphCommand[]): GraphCommand[] =>
      commands.filter((to) => from.some((each) => isNext(each, to)));
    const direct = step([chosen]);
    return reach === 'two' ? [...direct, ...step(direct)] : direct;
  };
  return [
    ...new Set([
      chosen,
      ...around((from, to) => from.calls.includes(to.id)),
      ...around((from, to) => to.calls.includes(from.id)),
    ]),
  ];
}
