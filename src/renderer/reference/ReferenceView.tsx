import './reference.css';
import { BookMarked } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import type { ReferenceTab } from '../../shared/session';
import { attempt } from '../notifications/store';
import { OutputPane } from '../output/OutputPane';
import { RunFailure } from '../sandbox/RunFailure';
import { updateTab } from '../tabs/store';
import { EmptyState } from '../ui/EmptyState';
import { Spinner } from '../ui/Spinner';
import { Split } from '../ui/Split';
import { useAnswer } from '../ui/use-answer';
import { loadVersions } from '../versions/store';
import { CommandDetail } from './CommandDetail';
import { CommandList } from './CommandList';
import { ComparedVersion } from './ComparedVersion';
import { referenceOf } from './references';
import { VersionChanges } from './VersionChanges';

const ASKING = <EmptyState icon={<Spinner />} title="Asking Nushell for its commands" />;

export function ReferenceView({ tab }: { tab: ReferenceTab }): ReactNode {
  const [attempts, setAttempts] = useState(0);
  return <Loaded key={attempts} tab={tab} onRetry={() => setAttempts(attempts + 1)} />;
}

function Loaded({ tab, onRetry }: { tab: ReferenceTab; onRetry: () => void }): ReactNode {
  const { id, nuVersion, selected, against } = tab;
  const { value, error, pending } = useAnswer(
    useCallback(
      () => Promise.all([referenceOf(nuVersion), against ? referenceOf(against) : undefined]),
      [nuVersion, against],
    ),
  );
  // Reading one may have installed it.
  useEffect(() => attempt(loadVersions('offline')), [value]);
  const choose = (name?: string): void =>
    updateTab<ReferenceTab>(id, { selected: name, against: undefined });
  function retry(): void {
    choose(selected);
    onRetry();
  }
  if (error && !pending) {
    return (
      <RunFailure
        error={error}
        onUnsandboxed={() => attempt(referenceOf(nuVersion, true).then(retry))}
      >
        <button className="button" onClick={retry}>
          Try again
        </button>
      </RunFailure>
    );
  }
  if (!value) return ASKING;
  const [reference, other] = value;
  const { commands } = reference;
  const command = commands.find(({ name }) => name === selected);
  return (
    <div className="list-and-detail reference">
      <CommandList commands={commands} chosen={other ? undefined : selected} onChoose={choose} />
      <div className="pane-body">
        <ComparedVersion tab={tab} nuVersion={reference.nuVersion} />
        {pending ? (
          ASKING
        ) : other ? (
          <VersionChanges
            references={[reference, other]}
            present={new Set(commands.map(({ name }) => name))}
            onChoose={choose}
          />
        ) : command ? (
          <div className="pane-body">
            <Split id="reference" orientation="vertical" secondSize="32%">
              <CommandDetail key={command.name} tab={tab} command={command} />
              <OutputPane tabId={id} />
            </Split>
          </div>
        ) : (
          <EmptyState
            icon={<BookMarked />}
            title={
              selected ? `Nushell ${reference.nuVersion} has no ${selected}` : 'Choose a command'
            }
          >
            In the editor, F1 opens the command at the cursor.
          </EmptyState>
        )}
      </div>
    </div>
  );
}
