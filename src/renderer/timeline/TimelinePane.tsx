import './timeline.css';
import { ChartNoAxesGantt, Flame } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DeepProfile } from '../../shared/deep-profile';
import { formatDuration } from '../../shared/format';
import { FlameChart } from '../chart/FlameChart';
import { CommandButton, CommandIcon } from '../commands/CommandButton';
import { CompareView } from '../compare/CompareView';
import { CommandTable } from '../deep/CommandTable';
import { ProfileMenu } from '../profile-files/ProfileMenu';
import { isActive, profileOf, type RunState } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { runLabels } from '../runs/summary';
import { findTab } from '../tabs/store';
import { EmptyState } from '../ui/EmptyState';
import { Pane } from '../ui/Pane';
import { Segments } from '../ui/Segments';
import { Spinner } from '../ui/Spinner';
import type { Span } from './spans';
import { setTimeline, useTimeline } from './store';
import { useSpans } from './use-spans';
import { Waterfall } from './Waterfall';

const VIEWS = { blocks: 'Blocks', chart: 'Chart', commands: 'Commands', compare: 'Compare' };

function totalOf({ result }: RunState, spans: Span[]): number {
  if (result && result.outcome !== 'error') return result.totalMs;
  return spans.reduce((end, span) => Math.max(end, span.startMs + span.durationMs), 0);
}

function cutLabel({ cutBy, maxDepth }: DeepProfile): string[] {
  if (!cutBy) return [];
  return [cutBy === 'depth' ? `cut at depth ${maxDepth}` : 'cut: too many calls to keep'];
}

export function TimelinePane({ tabId }: { tabId: string }): ReactNode {
  const run = useRuns((runs) => runs[tabId]);
  const spans = useSpans(run);
  const { view } = useTimeline(tabId);
  const profile = profileOf(run);
  const isScript = findTab(tabId)?.kind === 'script';
  const timed = spans.length > 0 ? run : undefined;

  function body(): ReactNode {
    if (view === 'compare') return <CompareView tabId={tabId} />;
    if (view === 'commands') {
      if (profile?.deep) return <CommandTable tabId={tabId} deep={profile.deep} />;
      return <NoCalls run={run} canProfile={isScript} />;
    }
    if (!timed) return <NoSpans run={run} />;
    if (view === 'chart')
      return <FlameChart key={timed.id} tabId={tabId} spans={spans} profile={profile} />;
    return (
      <Waterfall
        tabId={tabId}
        spans={spans}
        totalMs={totalOf(timed, spans)}
        selected={timed.selection?.index}
      />
    );
  }

  const heading = (
    <div className="timeline-views">
      <h2 className="caption">Timeline</h2>
      <Segments
        label="Timeline view"
        choices={VIEWS}
        value={view}
        onChange={(next) => setTimeline(tabId, { view: next })}
      />
    </div>
  );
  const labels = timed
    ? [...runLabels(timed), ...(profile?.deep ? cutLabel(profile.deep) : [])]
    : [];
  const count = run?.result ? spans.length : `${spans.length} of ${run?.started?.blocks.length}`;
  const tools = (
    <>
      {labels.map((label) => (
        <span key={label} className="timeline-label truncate" title={label}>
          {label}
        </span>
      ))}
      {timed && (
        <span className="timeline-summary">
          {count} {count === 1 ? 'block' : 'blocks'} · {formatDuration(totalOf(timed, spans))}
        </span>
      )}
      {isScript && <CommandIcon command="profile.deep" icon={Flame} disabled={isActive(run)} />}
      <ProfileMenu />
    </>
  );
  return (
    <Pane title="Timeline" heading={heading} tools={tools}>
      {body()}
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

function NoCalls({ run, canProfile }: { run?: RunState; canProfile: boolean }): ReactNode {
  const wasAsked = run?.request?.deep !== undefined;
  if (wasAsked && isActive(run)) return <EmptyState icon={<Spinner />} title="Timing every call" />;
  return (
    <EmptyState
      icon={<Flame />}
      title={wasAsked ? 'This run gave no calls' : 'See which commands take the time'}
    >
      {wasAsked
        ? 'The terminal says why.'
        : 'A deep profile times every call, down into modules. It slows the run.'}
      {canProfile && (
        <div className="button-row">
          <CommandButton command="profile.deep" icon={Flame} disabled={isActive(run)} />
        </div>
      )}
    </EmptyState>
  );
}
