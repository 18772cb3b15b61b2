import { ShieldAlert, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAccess } from '../access/store';
import { summariseAccess } from '../access/summary';
import { profileOf } from '../runs/run-state';
import { describeModule, runLabels, summariseRun } from '../runs/summary';
import { useRuns } from '../runs/store';
import { useSandbox } from '../sandbox/store';
import { useTabs } from '../tabs/store';
import { useFocusedTerminals } from '../terminal/store';

export function StatusBar(): ReactNode {
  const activeId = useTabs((state) => state.activeId);
  const terminalId = useFocusedTerminals((focused) => activeId && (focused[activeId] ?? activeId));
  const run = useRuns((runs) => (terminalId ? runs[terminalId] : undefined));
  const { status, waived } = useSandbox();
  // A run that has started speaks for itself; before that, this describes the next one.
  const exposed = run?.started ? !run.started.sandboxed : waived;
  const blocked = !run?.started && status?.available === false;
  const access = useAccess(activeId);
  const offline = access.grants.net.length === 0 && !access.grants.shareNet;
  const reach = ['sandboxed', ...summariseAccess(access), ...(offline ? ['no network'] : [])];
  const summary = run && summariseRun(run);
  const nuVersion = (run?.started ?? profileOf(run))?.nuVersion;

  return (
    <footer className="status-bar" role="status" aria-label="Status" data-exposed={exposed}>
      {exposed ? (
        <span>
          <ShieldAlert /> not sandboxed · full access to your files and network
        </span>
      ) : blocked ? (
        <span className="tone-warning">
          <ShieldAlert /> no sandbox available
        </span>
      ) : (
        status && (
          <span>
            <ShieldCheck /> <span className="truncate">{reach.join(' · ')}</span>
          </span>
        )
      )}
      {summary && <span className={summary.tone && `tone-${summary.tone}`}>{summary.text}</span>}
      {run && runLabels(run).map((label) => <span key={label}>{label}</span>)}
      <p className="push-right truncate">{run?.started?.modules.map(describeModule).join(', ')}</p>
      {nuVersion && <span>Nushell {nuVersion}</span>}
    </footer>
  );
}
