import { ShieldAlert, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeModule, summariseRun } from '../runs/summary';
import { useRuns } from '../runs/store';
import { useSandbox } from '../sandbox/store';
import { useTabs } from '../tabs/store';

export function StatusBar(): ReactNode {
  const activeId = useTabs((state) => state.activeId);
  const run = useRuns((runs) => (activeId ? runs[activeId] : undefined));
  const { status, waived } = useSandbox();
  // A run that has started speaks for itself; before that, this describes the next one.
  const exposed = run?.started ? !run.started.sandboxed : waived;
  const blocked = !run?.started && status?.available === false;
  const summary = run && summariseRun(run);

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
            <ShieldCheck /> sandboxed · no network
          </span>
        )
      )}
      {summary && <span className={summary.tone && `tone-${summary.tone}`}>{summary.text}</span>}
      <p className="push-right truncate">{run?.started?.modules.map(describeModule).join(', ')}</p>
      {run?.started && <span>Nushell {run.started.nuVersion}</span>}
    </footer>
  );
}
