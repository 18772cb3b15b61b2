import './values.css';
import { CircleAlert, FileQuestion, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CapturedValue, MAX_CAPTURED_ROWS } from '../../shared/value';
import { CommandButton } from '../commands/CommandButton';
import type { RunState } from '../runs/run-state';
import { useRuns } from '../runs/store';
import { findTab } from '../tabs/store';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Spinner } from '../ui/Spinner';
import { chooseValue, useChosenValues, valueToShow } from './store';
import { ValueExplorer } from './ValueExplorer';
import { ValueSequence } from './ValueSequence';

interface Props {
  tabId: string;
  values: CapturedValue[];
  /** The run goes on. */
  active: boolean;
}

function cutNotice({ value }: CapturedValue): string {
  if (value?.type !== 'list') return 'Only the start is here: a value is kept up to 5 MB.';
  const rows = value.items.length.toLocaleString('en');
  return value.items.length < MAX_CAPTURED_ROWS
    ? `Cut at ${rows} rows, since a value is kept up to 5 MB.`
    : `Cut at the limit of ${rows} rows. An export has only these.`;
}

function NoValues({
  tabId,
  run,
  active,
}: {
  tabId: string;
  run?: RunState;
  active: boolean;
}): ReactNode {
  if (active) return <EmptyState icon={<Spinner />} title="Waiting for the first value" />;
  if (run?.result?.outcome === 'error') return <ErrorMessage error={run.result.error} />;
  if (!run?.request?.capture) {
    return (
      <EmptyState icon={<Table2 />} title="No values yet">
        {findTab(tabId)?.kind === 'script' ? (
          <>
            Explore what each block gives, as a table or a chart.
            <div className="button-row">
              <CommandButton command="run.capture" icon={Table2} />
            </div>
          </>
        ) : (
          'After a run of a command, explore what it gave here, as a table or a chart.'
        )}
      </EmptyState>
    );
  }
  return run.result?.exitCode ? (
    <EmptyState icon={<CircleAlert />} title="The run ended before it gave a value">
      The terminal says why.
    </EmptyState>
  ) : (
    <EmptyState icon={<Table2 />} title="The run gave no values">
      {run.notices[0] ?? 'What a script prints, or an external command writes, is in the terminal.'}
    </EmptyState>
  );
}

export function ValuesView({ tabId, values, active }: Props): ReactNode {
  const run = useRuns((runs) => runs[tabId]);
  const shown = valueToShow(
    values,
    useChosenValues((chosen) => chosen[tabId]),
  );
  return (
    <div className="values">
      {!shown ? (
        <NoValues tabId={tabId} run={run} active={active} />
      ) : (
        <>
          {shown.source.kind !== 'command' && (
            <ValueSequence
              values={values}
              shown={shown}
              blocks={run?.started?.blocks ?? []}
              onChoose={(value) => chooseValue(tabId, value)}
            />
          )}
          {shown.value ? (
            <>
              <Notices messages={shown.isCut ? [cutNotice(shown)] : []} />
              <ValueExplorer key={`${run?.id} ${values.indexOf(shown)}`} value={shown.value} />
            </>
          ) : (
            <EmptyState icon={<FileQuestion />} title="This value cannot be shown">
              {shown.isCut
                ? 'It is larger than the limit of 5 MB.'
                : 'It holds something that is not data, such as a closure.'}
              <code>{shown.typeName}</code>
            </EmptyState>
          )}
        </>
      )}
    </div>
  );
}
