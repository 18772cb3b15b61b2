import './tests.css';
import { FlaskConical, SearchX } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import type { TestsTab } from '../../shared/session';
import { UnverifiedOffer } from '../access/UnverifiedOffer';
import { attempt } from '../notifications/store';
import { RunFailure } from '../sandbox/RunFailure';
import { useTabs } from '../tabs/store';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Pane } from '../ui/Pane';
import { ProgressLine } from '../ui/ProgressLine';
import { Spinner } from '../ui/Spinner';
import { Split } from '../ui/Split';
import { rowsOf } from './rows';
import { listTests, runShownTests, stopTests, useTests } from './store';
import { TestDetail } from './TestDetail';
import { TestSummary } from './TestSummary';
import { TestToolbar } from './TestToolbar';
import { TestTree } from './TestTree';

const UNSAVED = 'Some files have changes that are not saved. Tests run on what is saved.';

export function TestsView({ tab }: { tab: TestsTab }): ReactNode {
  const { id, project } = tab;
  const state = useTests(id);
  const hasUnsaved = useTabs(({ tabs }) =>
    tabs.some(
      (one) => one.kind === 'script' && one.path?.startsWith(project) && one.text !== one.savedText,
    ),
  );
  const { tests, listError, error, progress, unavailable } = state;
  const isListed = listError === undefined;
  useEffect(() => void listTests(id, project), [id, project]);
  useEffect(() => {
    // After a refusal this would ask again whenever its dialog closed.
    if (!isListed || !tests) return;
    const list = (): void => void listTests(id, project);
    addEventListener('focus', list);
    return () => removeEventListener('focus', list);
  }, [id, project, isListed, tests]);

  const again = (
    <button className="button" onClick={() => void listTests(id, project)}>
      Look again
    </button>
  );
  if (listError) return <ErrorMessage error={listError}>{again}</ErrorMessage>;
  if (!tests) return <EmptyState icon={<Spinner />} title="Looking for tests" />;
  if (tests.length === 0) return <NoTests warnings={state.warnings}>{again}</NoTests>;
  const rows = rowsOf(state);
  const runUnsandboxed = (): void => attempt(runShownTests(tab, true));
  return (
    <div className="tests">
      <TestToolbar tab={tab} state={state} />
      {progress && <ProgressLine progress={progress} onCancel={() => stopTests(id)} />}
      <div className="test-messages">
        {error && <RunFailure error={error} onUnsandboxed={runUnsandboxed} />}
        <UnverifiedOffer
          error={[error, ...Object.values(unavailable)].find((one) => one?.unverified)}
          onAllowed={() => runShownTests(tab)}
        />
        {Object.entries(unavailable).map(([version, cause]) => (
          <RunFailure
            key={version}
            onUnsandboxed={runUnsandboxed}
            error={{ ...cause, message: `On ${version}: ${cause.message}` }}
          />
        ))}
        <Notices
          messages={[...state.warnings, ...state.notices, ...(hasUnsaved ? [UNSAVED] : [])]}
        />
      </div>
      <Split id="tests" orientation="horizontal" secondSize="48%">
        <Pane title="Tests" heading={<TestSummary state={state} />}>
          {rows.length > 0 ? (
            <TestTree tab={tab} state={state} rows={rows} />
          ) : (
            <EmptyState icon={<SearchX />} title="No test matches the filter" />
          )}
        </Pane>
        <TestDetail tab={tab} state={state} />
      </Split>
    </div>
  );
}

function NoTests({ warnings, children }: { warnings: string[]; children: ReactNode }): ReactNode {
  return (
    <>
      <Notices messages={warnings} />
      <EmptyState icon={<FlaskConical />} title="This project has no tests yet">
        <p>
          Put <code className="inline-code">@test</code> or{' '}
          <code className="inline-code">#[test]</code> above a command, export commands from{' '}
          <code className="inline-code">tests/mod.nu</code>, write a{' '}
          <code className="inline-code">tests.nu</code>, or give an{' '}
          <code className="inline-code">@example</code> a{' '}
          <code className="inline-code">--result</code>.
        </p>
        <div className="button-row">{children}</div>
      </EmptyState>
    </>
  );
}
