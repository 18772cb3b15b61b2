import { StepForward, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Contacts } from '../access/Contacts';
import { RunOffers } from '../access/RunOffers';
import { ChangesView } from '../changes/ChangesView';
import { useChanges } from '../changes/store';
import { CommandIcon } from '../commands/CommandButton';
import { MatrixView } from '../matrix/MatrixView';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { useTabs } from '../tabs/store';
import { TerminalTools, TerminalView } from '../terminal/TerminalView';
import { Notices } from '../ui/Notices';
import { Pane } from '../ui/Pane';
import { Segments } from '../ui/Segments';
import { ValuesView } from '../values/ValuesView';
import { type OutputView, showOutput, useOutputViews } from './store';

interface Props {
  tabId: string;
  /** A notice that the tab already shows elsewhere. */
  knownNotice?: string;
}

const TITLES: Record<OutputView, string> = {
  terminal: 'Terminal',
  values: 'Values',
  changes: 'Changes',
  versions: 'Versions',
  form: 'Form',
};

/** What a tab's run printed, what it gave, and what it wrote. */
export function OutputPane({ tabId, knownNotice }: Props): ReactNode {
  const run = useRuns((runs) => runs[tabId]);
  const view = useOutputViews((views) => views[tabId] ?? 'terminal');
  const count = useChanges((all) => all[tabId]?.changes?.length);
  const tab = useTabs(({ tabs }) => tabs.find(({ id }) => id === tabId));
  const choices = {
    terminal: TITLES.terminal,
    ...(tab?.kind !== 'shell' && { values: TITLES.values }),
    changes: count ? `${TITLES.changes} (${count})` : TITLES.changes,
    ...(tab?.kind === 'script' && { versions: TITLES.versions }),
  };
  const switcher = (
    <Segments
      label="Output"
      choices={choices}
      value={view}
      onChange={(next) => showOutput(tabId, next)}
    />
  );
  return (
    <Pane
      title={TITLES[view]}
      heading={switcher}
      tools={
        view === 'terminal' ? (
          <TerminalTools tabId={tabId} />
        ) : (
          view === 'values' &&
          tab?.kind === 'script' && (
            <>
              <CommandIcon command="run.capture" icon={Table2} disabled={isActive(run)} />
              <CommandIcon command="run.step" icon={StepForward} disabled={isActive(run)} />
            </>
          )
        )
      }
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
        {view === 'values' && (
          <ValuesView tabId={tabId} values={run?.values ?? []} active={isActive(run)} />
        )}
        {view === 'changes' && <ChangesView tabId={tabId} />}
        {view === 'versions' && tab?.kind === 'script' && <MatrixView tab={tab} />}
      </div>
      <Contacts contacts={run?.contacts ?? []} />
    </Pane>
  );
}
