import type { ReactNode } from 'react';
import { counted } from '../../shared/format-count';
import { countResults, describeCounts } from '../../shared/tests';
import { markOf, resultsOf, shownTests, type TestsState } from './state';
import { MarkIcon } from './MarkIcon';

function summaryOf(state: TestsState): string {
  const { versions, isActive } = state;
  const tests = shownTests(state);
  const results = resultsOf(state, tests);
  const due = Object.values(state.pending).filter(Boolean).length;
  const toGo = due > 0 ? `, ${due} to go` : '';
  if (results.length === 0) return counted(tests.length, 'test') + toGo;
  const missing = tests.length * versions.length - results.length;
  const rest = missing > 0 && !isActive ? `, ${missing} not run` : '';
  const where = versions.length === 1 ? versions[0] : counted(versions.length, 'version');
  return `${describeCounts(countResults(results))}${rest} on ${where}${toGo}`;
}

export function TestSummary({ state }: { state: TestsState }): ReactNode {
  return (
    <p className="test-summary" role="status" aria-label="Test results" aria-busy={state.isActive}>
      <MarkIcon mark={state.isActive ? 'running' : markOf(state, shownTests(state))} />
      <span className="truncate">{summaryOf(state)}</span>
    </p>
  );
}
