import './history.css';
import { History, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { summariseRun } from '../runs/summary';
import { activeTab, useTabs } from '../tabs/store';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { formatStart, openPastRun } from './past-run';
import { useHistory } from './store';

export function HistoryView(): ReactNode {
  const { runs, error } = useHistory();
  const shownId = useTabs((state) => {
    const tab = activeTab(state);
    return tab?.kind === 'past-run' ? tab.runId : undefined;
  });
  const clear = (
    <IconButton
      icon={Trash2}
      label="Clear the history"
      onClick={() => attempt(call('history.clear'))}
    />
  );
  return (
    <Pane title="History" tools={runs?.length !== 0 && clear}>
      {error ? (
        <ErrorMessage error={error} />
      ) : !runs ? (
        <EmptyState icon={<Spinner />} title="Reading" />
      ) : runs.length === 0 ? (
        <EmptyState icon={<History />} title="No runs yet">
          Each run is kept here with its output, to look at or to run again.
        </EmptyState>
      ) : (
        <ul className="side-list" aria-label="Past runs">
          {runs.map((run) => {
            const { text, tone } = summariseRun({ result: run });
            return (
              <li key={run.id}>
                <button
                  className="list-row past-run"
                  aria-current={run.id === shownId}
                  onClick={() => attempt(openPastRun(run.id))}
                >
                  <span className="truncate">{run.name}</span>
                  <small className={`tone-${tone}`}>{text}</small>
                  <small className="muted truncate">
                    {formatStart(run)} · nu {run.nuVersion}
                  </small>
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </Pane>
  );
}
