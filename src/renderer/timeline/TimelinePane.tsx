import './timeline.css';
import { ChartNoAxesGantt } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDuration } from '../../shared/format';
import { isActive, type RunState } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { EmptyState } from '../ui/EmptyState';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { useSpans } from './use-spans';
import { Waterfall } from './Waterfall';

export function TimelinePane({ tabId }: { tabId: string }): ReactNode {
  const run = useRuns((runs) => runs[tabId]);
  const spans = useSpans(run);
  if (!run || spans.length === 0) {
    return (
      <Pane title="Timeline">
        <NoSpans run={run} />
      </Pane>
    );
  }

  const totalMs =
    run.result && run.result.outcome !== 'error'
      ? run.result.totalMs
      : spans.reduce((end, span) => Math.max(end, span.startMs + span.durationMs), 0);
  const count = run.result ? spans.length : `${spans.length} of ${run.started?.blocks.length}`;
  const summary = (
    <span className="timeline-summary">
      {count} {count === 1 ? 'block' : 'blocks'} · {formatDuration(totalMs)}
    </span>
  );
  return (
    <Pane title="Timeline" tools={summary}>
      <Waterfall tabId={tabId} spans={spans} totalMs={totalMs} selected={run.selection?.index} />
    </Pane>
  );
}

function NoSpans({ run }: { run?: RunState }): ReactNode {
  if (isActive(run)) {
    const untimed = run.started?.blocks.length === 0;
    const title = untimed ? 'Running without block times' : 'Waiting for the first block';
    return <EmptyState icon={<Spinner />} title={title} />;
  }
  return (
    <EmptyState
      icon={<ChartNoAxesGantt />}
      title={run ? 'No block was timed' : 'See where the time goes'}
    >
      Blank lines divide a script into blocks. Each appears here as it runs.
    </EmptyState>
  );
}
