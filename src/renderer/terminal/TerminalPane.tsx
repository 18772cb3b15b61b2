import './terminal.css';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { isActive } from '../runs/run-state';
import { onBlockSelected, useRuns } from '../runs/store';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { Pane } from '../ui/Pane';
import { RunPlaceholder } from './RunPlaceholder';
import { terminalOf, useTerminalSearch } from './store';
import { TerminalSearch } from './TerminalSearch';

interface Props {
  tabId: string;
  /** A notice that the tab already shows elsewhere. */
  knownNotice?: string;
}

export function TerminalPane({ tabId, knownNotice }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const run = useRuns((runs) => runs[tabId]);
  const searching = useTerminalSearch(({ request }) => request?.tabId === tabId);

  useEffect(() => (host.current ? terminalOf(tabId).mount(host.current) : undefined), [tabId]);
  useEffect(() => onBlockSelected(tabId, (index) => terminalOf(tabId).revealBlock(index)), [tabId]);

  const tools = searching ? (
    <TerminalSearch tabId={tabId} />
  ) : (
    <IconButton
      icon={Search}
      label="Find in terminal"
      disabled={!run?.hasOutput}
      onClick={() => useTerminalSearch.setState({ request: { tabId } })}
    />
  );
  return (
    <Pane title="Terminal" tools={tools}>
      <Notices messages={run?.notices.filter((notice) => notice !== knownNotice) ?? []} />
      <div className="pane-body">
        <div ref={host} className="terminal-host" data-live={isActive(run)} />
        <div className="terminal-cover">
          <RunPlaceholder run={run} />
        </div>
      </div>
    </Pane>
  );
}
