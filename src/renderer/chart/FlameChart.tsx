import './chart.css';
import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useRef, useState } from 'react';
import { formatDuration } from '../../shared/format';
import type { Profile } from '../../shared/profile';
import { showSource } from '../deep/store';
import { selectBlock } from '../runs/store';
import type { Span } from '../timeline/spans';
import { setTimeline, useTimeline } from '../timeline/store';
import { IconButton } from '../ui/IconButton';
import { BarArea } from './BarArea';
import { type Bar, buildChart, searchRows } from './bars';
import { describeBar } from './describe-bar';
import { Minimap } from './Minimap';
import { zoomed } from './time-range';
import { usageTracks } from './usage';
import { UsageTrack } from './UsageTrack';
import { useViewport } from './use-viewport';

interface Props {
  tabId: string;
  spans: Span[];
  /** Missing while the run goes on. */
  profile?: Profile;
}

export function FlameChart({ tabId, spans, profile }: Props): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const chart = useMemo(() => buildChart(spans, profile), [spans, profile]);
  const tracks = useMemo(() => usageTracks(chart.samples), [chart]);
  const viewport = useViewport(chart, area);
  const [selected, select] = useState<Bar>();
  const { query } = useTimeline(tabId);
  const wanted = useDeferredValue(query.trim());
  const matches = useMemo(
    () => (wanted ? searchRows(chart.rows, wanted) : undefined),
    [chart, wanted],
  );
  const found = useMemo(() => matches?.flat().sort((a, b) => a.startMs - b.startMs), [matches]);
  const place = useMemo(
    () => (selected && found ? found.indexOf(selected) : -1),
    [found, selected],
  );
  const describe = (bar: Bar): string => describeBar(bar, profile?.deep);

  function showMatch(step: 1 | -1): void {
    const bar = found?.at(place < 0 && step < 0 ? -1 : (place + step) % found.length);
    if (!bar) return;
    select(bar);
    viewport.reveal(bar);
  }

  function open(bar: Bar): void {
    if (bar.kind === 'block') selectBlock(tabId, bar.index);
    else if (bar.kind === 'call') showSource(tabId, bar.call);
  }

  const phases = profile?.phases?.filter(({ durationMs }) => durationMs > 0) ?? [];
  return (
    <div className="chart">
      <Minimap
        chart={chart}
        matches={matches}
        range={viewport.range}
        onRange={(range) => viewport.move(() => range)}
      />
      <BarArea
        ref={area}
        rows={chart.rows}
        matches={matches}
        viewport={viewport}
        selected={selected}
        describe={describe}
        onSelect={select}
        onOpen={open}
      />
      {tracks.map((track) => (
        <UsageTrack key={track.name} track={track} range={viewport.range} />
      ))}
      <div className="chart-footer">
        <p className="truncate muted" role="status" aria-label="Chosen bar">
          {selected ? (
            <>
              <code>{selected.name}</code> {describe(selected)}
            </>
          ) : (
            phases.length > 0 &&
            `Before the script: ${phases.map(({ name, durationMs }) => `${name} ${formatDuration(durationMs)}`).join(' · ')}`
          )}
        </p>
        {found && (
          <span className="muted">
            {place >= 0 && `${place + 1} of `}
            {found.length.toLocaleString('en')} found
          </span>
        )}
        <input
          className="field chart-search"
          type="search"
          aria-label="Find in the chart"
          placeholder="Find a command"
          value={query}
          onChange={({ target }) => setTimeline(tabId, { query: target.value })}
          onKeyDown={({ key, shiftKey }) => {
            if (key === 'Enter') showMatch(shiftKey ? -1 : 1);
            else if (key === 'Escape') area.current?.focus();
          }}
        />
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          title="Zoom out (−)"
          onClick={() => viewport.move((range) => zoomed(range, 0.5))}
        />
        <IconButton
          icon={ZoomIn}
          label="Zoom in"
          title="Zoom in (+, or Ctrl and the wheel)"
          onClick={() => viewport.move((range) => zoomed(range, 2))}
        />
        <IconButton
          icon={Scan}
          label="Show the whole run"
          title="Show the whole run (0)"
          disabled={!viewport.isZoomed}
          onClick={viewport.fit}
        />
      </div>
    </div>
  );
}
