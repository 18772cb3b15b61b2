import type { ReactNode } from 'react';
import { Contacts } from '../access/Contacts';
import { RunOffers } from '../access/RunOffers';
import { ChangesView } from '../changes/ChangesView';
import { useChanges } from '../changes/store';
import { useRuns } from '../runs/store';
import { TerminalTools, TerminalView } from '../terminal/TerminalView';
import { Notices } from '../ui/Notices';
import { Pane } from '../ui/Pane';
import { Segments } from '../ui/Segments';
import { showOutput, useOutputViews } from './store';

interface Props {
  tabId: string;
  /** A notice that the tab already shows elsewhere. */
  knownNotice?: string;
}

/** What a tab's run printed, and what it wrote. */
export function OutputPane({ tabId, knownNotice }: Props): ReactNode {
  const run = useRuns((runs) => runs[tabId]);
  const view = useOutputViews((views) => views[tabId] ?? 'terminal');
  const count = useChanges((all) => all[tabId]?.changes?.length);
  const switcher = (
    <Segments
      label="Output"
      choices={{ terminal: 'Terminal', changes: count ? `Changes (${count})` : 'Changes' }}
      value={view}
      onChange={(next) => showOutput(tabId, next)}
    />
  );
  return (
    <Pane
      title={view === 'terminal' ? 'Terminal' : 'Changes'}
      heading={switcher}
      tools={view === 'terminal' && <TerminalTools tabId={tabId} />}
    >
      {view === 'terminal' && (
        <Notices messages={run?.notices.filter((notice) => notice !== knownNotice) ?? []} />
      )}
      <RunOffers tabId={tabId} run={run} />
      <div className="pane-body">
        {/* It stays laid out, so that a program keeps its terminal's size. */}
        <div
          className="pane-body"
          style={{ visibility: view === 'terminal' ? undefined : 'hidden' }}
        >
          <TerminalView tabId={tabId} />
        </div>
        {view === 'changes' && <ChangesView tabId={tabId} />}
      </div>
      <Contacts contacts={run?.contacts ?? []} />
    </Pane>
  );
}
