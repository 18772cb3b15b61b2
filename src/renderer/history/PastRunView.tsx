import './history.css';
import { FilePlus, RotateCw } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useCallback, useEffect } from 'react';
import type { PastRun } from '../../shared/history';
import { describeGrants } from '../../shared/tab-access';
import { call } from '../bridge';
import { executeCommand } from '../commands/registry';
import { ProfiledSource } from '../deep/ProfiledSource';
import { OutputPane } from '../output/OutputPane';
import { describeModule } from '../runs/summary';
import { showScript } from '../scripts/script-files';
import type { PastRunTab } from '../tabs/tab';
import { WithTimeline } from '../timeline/WithTimeline';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { Pane } from '../ui/Pane';
import { Spinner } from '../ui/Spinner';
import { Split } from '../ui/Split';
import { useAnswer } from '../ui/use-answer';
import { formatStart, replay } from './past-run';

const SourceViewer = lazy(() => import('../editor/SourceViewer'));
const loading = <EmptyState icon={<Spinner />} title="Loading" />;

function factsOf(run: PastRun): [string, string[]][] {
  const { target } = run.request;
  const access = [
    ...(run.sandboxed ? [] : ['Everything: it was not sandboxed']),
    ...(run.draftFolder ? [`Work in a copy of ${run.draftFolder}`] : []),
    ...describeGrants({ ...run.grants, env: [...run.grants.env, ...run.typedVariables] }),
  ];
  const facts: [string, (string | undefined)[]][] = [
    ['Started', [formatStart(run)]],
    target.kind === 'command'
      ? ['Source', [target.module.source]]
      : ['File', [target.kind === 'script' ? target.path : undefined]],
    ['Arguments', [target.kind === 'script' ? target.args.join(' ') : undefined]],
    [
      'Input',
      [run.input?.slice(0, 200) ?? (target.kind === 'command' ? target.inputValue : undefined)],
    ],
    ['Nushell', [run.nuVersion]],
    ['Modules', run.modules.map(describeModule)],
    ['Access', access.length > 0 ? access : ['None']],
  ];
  return facts.flatMap(([name, values]) => {
    const given = values.filter((value): value is string => !!value);
    return given.length > 0 ? [[name, given]] : [];
  });
}

export function PastRunView({ tab: { id, runId } }: { tab: PastRunTab }): ReactNode {
  const { value: run, error } = useAnswer(
    useCallback(() => call('history.read', { runId }), [runId]),
  );
  useEffect(() => run && replay(id, run), [id, run]);
  if (error) return <ErrorMessage error={error} />;
  if (!run) return loading;

  const { target } = run.request;
  const text =
    target.kind === 'command' ? target.words.join(' ') : target.kind === 'script' && target.text;
  const tools = (
    <>
      {target.kind === 'script' && (
        <IconButton
          icon={FilePlus}
          label="Edit a copy"
          onClick={() => showScript({ name: run.name, text: text || '' })}
        />
      )}
      <button className="button quiet" onClick={() => executeCommand('run.start')}>
        <RotateCw /> Run again
      </button>
    </>
  );
  const panes = (
    <Split id="script" orientation="horizontal" secondSize="42%">
      <Pane title="Past run" tools={tools}>
        <dl className="past-facts">
          {factsOf(run).map(([name, values]) => (
            <div key={name}>
              <dt className="muted">{name}</dt>
              <dd>{values.join('\n')}</dd>
            </div>
          ))}
        </dl>
        <ProfiledSource tabId={id} text={text || ''}>
          <Suspense fallback={loading}>
            <SourceViewer file="script.nu" text={text || ''} line={1} />
          </Suspense>
        </ProfiledSource>
      </Pane>
      <OutputPane tabId={id} />
    </Split>
  );
  return run.request.profile ? <WithTimeline tabId={id}>{panes}</WithTimeline> : panes;
}
