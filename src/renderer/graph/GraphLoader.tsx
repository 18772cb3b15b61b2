import { CircleStop, Workflow, RefreshCw } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import type { CallGraph, GraphCommand } from '../../shared/call-graph';
import { counted } from '../../shared/format-count';
import { UnverifiedButton } from '../access/UnverifiedOffer';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { DownloadBar } from '../ui/DownloadBar';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Spinner } from '../ui/Spinner';
import { useGraphs } from './store';

const LISTED_PROBLEMS = 2;

const GraphView = lazy(() => import('./GraphView'));

interface Props {
  tabId: string;
  onRetry: () => void;
  onOpen: (command: GraphCommand) => void;
  /** Further buttons for a failure. */
  children?: ReactNode;
}

function problemLines({ problems, nuVersion }: CallGraph): string[] {
  const lines = problems.map(
    ({ file, line, message }) =>
      `${file}:${line}: calls may be missing on Nushell ${nuVersion}: ${message}`,
  );
  if (lines.length <= LISTED_PROBLEMS) return lines;
  const others = counted(lines.length - 1, 'more file');
  return [`${lines[0]} \`tidepool graph\` lists ${others} with problems.`];
}

/** A tab's graph, or what stands in its place while it is read, when it fails and when it is empty. */
export function GraphLoader({ tabId, onRetry, onOpen, children }: Props): ReactNode {
  const state = useGraphs((graphs) => graphs[tabId]);
  if (!state) return null;
  const { graph, progress, error, outlook } = state;
  const buttons = (
    <>
      <button className="button" onClick={onRetry}>
        <RefreshCw />
        Try again
      </button>
      {error?.unverified && <UnverifiedButton url={error.unverified} onAllowed={onRetry} />}
      {children}
    </>
  );
  if (error?.code === 'cancelled')
    return (
      <EmptyState icon={<CircleStop />} title="The commands were not read">
        <div className="button-row">{buttons}</div>
      </EmptyState>
    );
  if (error)
    return (
      <div className="page-scroll open-failure">
        <ErrorMessage error={error}>{buttons}</ErrorMessage>
      </div>
    );
  if (!graph)
    return (
      <EmptyState icon={<Spinner />} title={progress?.message ?? ''}>
        {progress && <DownloadBar progress={progress} />}
        <div className="button-row">
          <button className="button" onClick={() => attempt(call('graph.cancel', { tabId }))}>
            Cancel
          </button>
        </div>
      </EmptyState>
    );
  return (
    <div className="pane graph-page" aria-busy={!!progress}>
      <Notices messages={problemLines(graph)} />
      <div className="pane-body">
        {graph.commands.length === 0 ? (
          <EmptyState icon={<Workflow />} title="No commands to draw">
            <p>
              A command appears here once a .nu file defines it with <code>def</code>.
            </p>
          </EmptyState>
        ) : (
          <Suspense fallback={<EmptyState icon={<Spinner />} title="Drawing" />}>
            <GraphView tabId={tabId} graph={graph} outlook={outlook} onOpen={onOpen} />
          </Suspense>
        )}
      </div>
    </div>
  );
}
