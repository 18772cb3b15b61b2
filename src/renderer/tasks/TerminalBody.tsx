import { CirclePause, Eye, FolderSync, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TasksTab } from '../../shared/session';
import type { PaneTerminal } from '../../shared/task-panes';
import { Contacts } from '../access/Contacts';
import { RunOffers } from '../access/RunOffers';
import { ChangesView } from '../changes/ChangesView';
import { useChanges } from '../changes/store';
import { attempt } from '../notifications/store';
import { showOutput, useOutputViews } from '../output/store';
import { useReasonToWait } from '../run-options/rerun-on-change';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { summariseRun } from '../runs/summary';
import { TerminalTools, TerminalView } from '../terminal/TerminalView';
import { IconButton } from '../ui/IconButton';
import { Notices } from '../ui/Notices';
import { Offer } from '../ui/Offer';
import { Segments } from '../ui/Segments';
import { runTerminal, stopTerminal } from './run-terminal';
import { changeTerminal } from './store';
import { TaskPage } from './TaskPage';

interface Props {
  tab: TasksTab;
  terminal: PaneTerminal;
}

export function TerminalBody({ tab, terminal }: Props): ReactNode {
  const { project } = tab;
  const { id, task, watch, asDraft } = terminal;
  const run = useRuns((runs) => runs[id]);
  const view =
    useOutputViews((views) => views[id]) ?? (run || task === undefined ? 'terminal' : 'form');
  const count = useChanges((all) => all[id]?.changes?.length);
  const summary = run && summariseRun(run);
  return (
    <>
      <div className="terminal-bar">
        <Segments
          label="View"
          choices={{
            ...(task !== undefined && { form: 'Form' }),
            terminal: 'Terminal',
            ...((asDraft || count || view === 'changes') && {
              changes: count ? `Changes (${count})` : 'Changes',
            }),
          }}
          value={view}
          onChange={(next) => showOutput(id, next)}
        />
        <span className={`truncate push-right ${summary?.tone ? `tone-${summary.tone}` : 'muted'}`}>
          {summary?.text}
        </span>
        {watch && (
          <IconButton
            icon={Eye}
            label={`Watching ${watch}`}
            onClick={() => showOutput(id, 'form')}
          />
        )}
        {view === 'terminal' && <TerminalTools tabId={id} />}
        <IconButton
          icon={FolderSync}
          label="Work in a draft"
          title="Work in a draft: a copy of the project that it may change"
          aria-pressed={!!asDraft}
          onClick={() => changeTerminal(project, id, { asDraft: !asDraft })}
        />
        {isActive(run) ? (
          <IconButton
            icon={Square}
            label="Stop this"
            onClick={() => attempt(stopTerminal(project, id))}
          />
        ) : (
          <IconButton
            icon={Play}
            label="Run this"
            onClick={() => attempt(runTerminal(project, id))}
          />
        )}
      </div>
      <div className="terminal-offers">
        {view === 'terminal' && <Notices messages={run?.notices ?? []} />}
        <Offers tab={tab} terminal={terminal} />
      </div>
      <div className="pane-body">
        {/* It stays laid out, so that a program keeps its terminal's size. */}
        <div
          className="pane-body"
          style={{ visibility: view === 'terminal' ? undefined : 'hidden' }}
        >
          <TerminalView tabId={id} isAlone={false} />
        </div>
        {view === 'form' && <TaskPage tab={tab} terminal={terminal} />}
        {view === 'changes' && <ChangesView tabId={id} />}
      </div>
      <Contacts contacts={run?.contacts ?? []} />
    </>
  );
}

function Offers({ tab, terminal: { id, watch, resumes, asDraft } }: Props): ReactNode {
  const run = useRuns((runs) => runs[id]);
  const reason = useReasonToWait(tab.id);
  const wishes = (run?.result?.outcome !== 'error' && run?.result?.wishes) || [];
  const wantsToWrite = wishes.some(
    ({ kind, value }) => kind === 'write' && value.startsWith(tab.project),
  );

  function runAsDraft(): void {
    changeTerminal(tab.project, id, { asDraft: true });
    attempt(runTerminal(tab.project, id));
  }

  return (
    <>
      {reason && (watch || (resumes && !run)) && (
        <Offer icon={CirclePause} text={`This tab ${reason}, so it runs only when you say.`}>
          <button className="button" onClick={() => attempt(runTerminal(tab.project, id))}>
            Run now
          </button>
        </Offer>
      )}
      {wantsToWrite && !asDraft && (
        <Offer icon={FolderSync} text="It could write to a copy.">
          <button className="button" onClick={runAsDraft}>
            Run as a draft
          </button>
        </Offer>
      )}
      <RunOffers tabId={tab.id} run={run} />
    </>
  );
}
