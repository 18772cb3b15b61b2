import './graph.css';
import { CircleStop, RefreshCw, Workflow } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { UnverifiedButton } from '../access/UnverifiedOffer';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { RunFailure } from '../sandbox/RunFailure';
import { DownloadBar } from '../ui/DownloadBar';
import { EmptyState } from '../ui/EmptyState';
import { Spinner } from '../ui/Spinner';
import { Problems } from './Problems';
import { useGraphs } from './store';

const GraphView = lazy(() => import('./GraphView'));

interface Props {
  tabId: string;
  onRetry: () => void;
  onUnsandboxed?: () => void;
  onOpen: (place: { file: string; line: number }) => void;
}

/** A tab's graph, or what stands in its place while it is read, when it fails and when it is empty. */
export function GraphLoader({ tabId, onRetry, onUnsandboxed, onOpen }: Props): ReactNode {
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
        <RunFailure error={error} onUnsandboxed={onUnsandboxed}>
          {buttons}
        </RunFailure>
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
    <div className="pane-body" aria-busy={!!progress}>
      <Problems graph={graph} onOpen={onOpen} />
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
