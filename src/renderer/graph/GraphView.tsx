import { Workflow } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type CallGraph, type GraphCommand, isUntested } from '../../shared/call-graph';
import { counted } from '../../shared/format-count';
import { EmptyState } from '../ui/EmptyState';
import { Segments } from '../ui/Segments';
import { CommandFacts } from './CommandFacts';
import { CommandList } from './CommandList';
import { Drawing } from './Drawing';
import { Legend } from './Marks';
import {
  chosenCommand,
  drawnCommands,
  listedCommands,
  MAX_DRAWN,
  type Outlook,
  reachOf,
} from './outlook';
import { changeOutlook } from './store';

const REACHES = { direct: 'Neighbours', two: 'Two steps', all: 'Everything' };

interface Props {
  tabId: string;
  graph: CallGraph;
  outlook: Outlook;
  onOpen: (command: GraphCommand) => void;
}

export default function GraphView({ tabId, graph, outlook, onOpen }: Props): ReactNode {
  const change = (changes: Partial<Outlook>): void => changeOutlook(tabId, changes);
  const listed = listedCommands(graph, outlook);
  const chosen = chosenCommand(graph, outlook);
  const reach = reachOf(graph, outlook);
  // A new layout is slow, so a choice that changes nothing in the drawing must not cause one.
  const drawnIds = JSON.stringify(drawnCommands(graph, outlook).map(({ id }) => id));
  const drawn = useMemo(() => {
    const ids = new Set(JSON.parse(drawnIds) as string[]);
    return graph.commands.filter(({ id }) => ids.has(id));
  }, [graph, drawnIds]);
  const own = graph.commands.filter(({ isTest, isOutside }) => !isTest && !isOutside);
  const isNarrowed = outlook.query.trim() !== '' || outlook.filter !== 'all';

  const choose = ({ id, isTest }: GraphCommand): void =>
    change({ chosenId: id, showsTests: outlook.showsTests || isTest });
  function open(command: GraphCommand): void {
    choose(command);
    onOpen(command);
  }

  return (
    <div className="list-and-detail graph-view">
      <CommandList
        commands={listed}
        chosen={chosen}
        outlook={outlook}
        onChange={change}
        onOpen={open}
      />
      <section className="pane" aria-label="Call graph" tabIndex={-1}>
        <header className="graph-tools">
          <Segments
            label="Draw"
            choices={REACHES}
            value={reach}
            onChange={(next) => change({ reach: next })}
          />
          <label className="check">
            <input
              type="checkbox"
              checked={outlook.showsTests ?? false}
              onChange={({ target }) => change({ showsTests: target.checked })}
            />
            Tests
          </label>
          <span className="muted truncate push-right">
            {counted(own.length, 'command')}, {own.filter(isUntested).length} untested
          </span>
        </header>
        <div className="graph-drawing">
          {drawn.length === 0 && <EmptyState icon={<Workflow />} title="Nothing to draw" />}
          {drawn.length > MAX_DRAWN && (
            <EmptyState icon={<Workflow />} title={`${drawn.length} commands are too many to draw`}>
              <p>Choose a command, and draw its neighbours.</p>
            </EmptyState>
          )}
          {drawn.length > 0 && drawn.length <= MAX_DRAWN && (
            <Drawing
              commands={drawn}
              chosenId={chosen?.id}
              matches={
                isNarrowed && reach === 'all' ? new Set(listed.map(({ id }) => id)) : undefined
              }
              onChoose={(command) => {
                choose(command);
                if (reach === 'all') change({ reach: 'direct' });
              }}
              onOpen={open}
            />
          )}
        </div>
        <Legend />
        {chosen && (
          <CommandFacts command={chosen} all={graph.commands} onChoose={choose} onOpen={open} />
        )}
      </section>
    </div>
  );
}
