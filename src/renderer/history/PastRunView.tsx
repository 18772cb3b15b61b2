import './history.css';
import { FilePlus, RotateCw } from 'lucide-react';
import { type ReactNode, useCallback, useEffect } from 'react';
import type { PastRun } from '../../shared/history';
import { describeGrants } from '../../shared/tab-access';
import { posixQuote } from '../../shared/posix-quote';
import { call } from '../bridge';
import { executeCommand } from '../commands/registry';
import { ProfiledSource } from '../deep/ProfiledSource';
import { SourceViewer } from '../editor/SourceViewer';
import { OutputPane } from '../output/OutputPane';
import { describeModule } from '../runs/summary';
import { showScript } from '../scripts/script-files';
import type { PastRunTab } from '../tabs/tab';
import { WithTimeline } from '../timeline/WithTimeline';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Facts } from '../ui/Facts';
import { IconButton } from '../ui/IconButton';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { Split } from '../ui/Split';
import { useAnswer } from '../ui/use-answer';
import { useOffer } from '../ui/view-command';
import { historyFeature } from './feature';
import { codeOf, formatStart, replay } from './past-run';

function factsOf(run: PastRun): Record<string, string | false | undefined> {
  const { target } = run.request;
  const access = [
    ...(run.sandboxed ? [] : ['Everything: it was not sandboxed']),
    ...(run.draftFolder ? [`Work in a copy of ${run.draftFolder}`] : []),
    ...describeGrants({ ...run.grants, env: [...run.grants.env, ...run.typedVariables] }),
  ];
  return {
    Started: formatStart(run),
    Source: target.kind === 'command' && target.module.source,
    File: target.kind === 'script' && target.path,
    Arguments: target.kind === 'script' && target.args.map(posixQuote).join(' '),
    Input: run.input?.slice(0, 200) ?? (target.kind === 'command' && target.inputValue),
    Nushell: run.nuVersion,
    Modules: run.modules.map(describeModule).join('\n'),
    Access: access.join('\n') || 'None',
  };
}

export function PastRunView({ tab: { id, runId } }: { tab: PastRunTab }): ReactNode {
  const { value: run, error } = useAnswer(
    useCallback(() => call('history.read', { runId }), [runId]),
  );
  useEffect(() => run && replay(id, run), [id, run]);
  const editCopy = (): void => run && showScript({ name: run.name, text: codeOf(run) });
  const isScript = run?.request.target.kind === 'script';
  useOffer(historyFeature.commands['history.editCopy'], editCopy, isScript);
  if (error) return <ErrorMessage error={error} />;
  if (!run) return <EmptyState icon={<Spinner />} title="Loading" />;

  const text = codeOf(run);
  const tools = (
    <>
      {isScript && <IconButton icon={FilePlus} label="Edit a copy" onClick={editCopy} />}
      <button className="button quiet" onClick={() => executeCommand('run.start')}>
        <RotateCw /> Run again
      </button>
    </>
  );
  const panes = (
    <Split id="script" orientation="horizontal" secondSize="42%">
      <Pane title="Past run" tools={tools}>
        <div className="past-facts" tabIndex={0}>
          <Facts facts={factsOf(run)} />
        </div>
        <ProfiledSource tabId={id} text={text}>
          <SourceViewer file="script.nu" text={text} line={1} />
        </ProfiledSource>
      </Pane>
      <OutputPane tabId={id} />
    </Split>
  );
  return run.request.profile ? <WithTimeline tabId={id}>{panes}</WithTimeline> : panes;
}
