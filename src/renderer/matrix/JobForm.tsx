import { Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt } from '../notifications/store';
import { Segments } from '../ui/Segments';
import { activeMode, stopJob, type TabMatrix, updateMatrix } from './store';

interface Props {
  tabId: string;
  state: TabMatrix;
  action: string;
  /** Absent while what was entered cannot run. */
  onStart?: () => Promise<void>;
  /** What starting would mean. */
  forecast: ReactNode;
  children: ReactNode;
}

/** What the two modes' controls share: the switch between them, and Start or Stop. */
export function JobForm({ tabId, state, action, onStart, forecast, children }: Props): ReactNode {
  const isActive = activeMode(state) !== undefined;
  return (
    <form
      className="matrix-controls"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(onStart?.());
      }}
    >
      <div>
        <Segments
          label="How to try versions"
          choices={{ matrix: 'Range', bisect: 'Bisect' }}
          value={state.mode}
          onChange={(mode) => updateMatrix(tabId, { mode })}
        />
        {children}
      </div>
      <div>
        <p className="muted" role="status" aria-label="Forecast">
          {forecast}
        </p>
        {/* One element in both roles, so that it keeps the focus. */}
        <button
          className={isActive ? 'button' : 'button primary'}
          type={isActive ? 'button' : 'submit'}
          disabled={!isActive && !onStart}
          onClick={() => isActive && stopJob(tabId)}
        >
          {isActive && <Square />}
          {isActive ? 'Stop trying' : action}
        </button>
      </div>
    </form>
  );
}
