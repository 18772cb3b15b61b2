import { MousePointerClick } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { TestsTab } from '../../shared/session';
import type { TestCase, TestStyle } from '../../shared/tests';
import { ChangesView } from '../changes/ChangesView';
import { useChanges } from '../changes/store';
import { EmptyState } from '../ui/EmptyState';
import { Pane } from '../ui/Pane';
import { Segments } from '../ui/Segments';
import { ResultView, SourceLink } from './ResultView';
import { markOf, resultsOf, type TestsState } from './state';

const STYLE_NAMES: Record<TestStyle, string> = {
  attribute: '@test',
  comment: '#[test]',
  nupm: 'exported by tests/mod.nu',
  standalone: 'standalone',
  example: '@example',
};

interface Props {
  tab: TestsTab;
  state: TestsState;
}

export function TestDetail({ tab, state }: Props): ReactNode {
  const [view, setView] = useState<'result' | 'changes'>('result');
  const draft = useChanges((all) => all[tab.id]);
  const test = state.tests?.find(({ id }) => id === state.selected);
  const count = draft?.changes?.length;
  const choices = { result: 'Result', changes: count ? `Changes (${count})` : 'Changes' };
  return (
    <Pane
      title="Result"
      heading={
        draft && <Segments label="What to show" choices={choices} value={view} onChange={setView} />
      }
    >
      {draft && view === 'changes' ? (
        <ChangesView tabId={tab.id} />
      ) : test ? (
        <OneTest tab={tab} state={state} test={test} />
      ) : (
        <EmptyState icon={<MousePointerClick />} title="Choose a test">
          Its output appears here. In the tree, Space runs it and Enter opens its source.
        </EmptyState>
      )}
    </Pane>
  );
}

function OneTest({ tab, state, test }: Props & { test: TestCase }): ReactNode {
  // Failures come first, or a long range would bury them.
  const results = resultsOf(state, [test]).sort((a, b) => Number(!a.failure) - Number(!b.failure));
  const isDue = ['running', 'waiting'].includes(markOf(state, [test]));
  return (
    <div className="test-detail" tabIndex={0} role="group" aria-label={test.name}>
      <header>
        <h3>{test.name}</h3>
        <p className="muted">
          <SourceLink tab={tab} place={test} /> ·{' '}
          {test.isIgnored ? 'ignored' : STYLE_NAMES[test.style]}
        </p>
      </header>
      {results.map((result) => (
        <ResultView key={result.nuVersion} tab={tab} result={result} isActive={state.isActive} />
      ))}
      {results.length === 0 && (
        <p className="muted">{isDue ? 'Waiting for its result…' : 'It has not run.'}</p>
      )}
    </div>
  );
}
