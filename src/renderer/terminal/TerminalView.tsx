import './terminal.css';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { isActive } from '../runs/run-state';
import { onBlockSelected, useRuns } from '../runs/store';
import { IconButton } from '../ui/IconButton';
import { RunPlaceholder } from './RunPlaceholder';
import { terminalOf, useTerminalSearch } from './store';
import { TerminalSearch } from './TerminalSearch';

interface Props {
  tabId: string;
  /** One of several leaves the keyboard where it is when it appears. */
  isAlone?: boolean;
}

export function TerminalView({ tabId, isAlone = true }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const run = useRuns((runs) => runs[tabId]);

  useEffect(
    () => (host.current ? terminalOf(tabId).mount(host.current, isAlone) : undefined),
    [tabId, isAlone],
  );
  useEffect(() => onBlockSelected(tabId, (index) => terminalOf(tabId).revealBlock(index)), [tabId]);

  return (
    <>
      <div ref={host} className="terminal-host" data-live={isActive(run)} />
      <div className="terminal-cover">
        <RunPlaceholder run={run} />
      </div>
    </>
  );
}

export function TerminalTools({ tabId }: { tabId: string }): ReactNode {
  const hasOutput = useRuns((runs) => runs[tabId]?.hasOutput);
  const searching = useTerminalSearch(({ request }) => request?.tabId === tabId);
  if (searching) return <TerminalSearch tabId={tabId} />;
  return (
    <IconButton
      icon={Search}
      label="Find in terminal"
      disabled={!hasOutput}
      onClick={() => useTerminalSearch.setState({ request: { tabId } })}
    />
  );
}
