import './matrix.css';
import { GitCompareArrows, LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ScriptTab } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { BisectControls } from './BisectControls';
import { JobView } from './JobView';
import { RangeControls } from './RangeControls';
import { useMatrix } from './store';

const INTRODUCTIONS = {
  matrix: (
    <EmptyState icon={<LayoutGrid />} title="Where does this script work?">
      Run it on a range of Nushell versions, such as &gt;=0.101, and compare what each prints.
    </EmptyState>
  ),
  bisect: (
    <EmptyState icon={<GitCompareArrows />} title="Which release changed it?">
      Name a version on which the script works, and one on which it fails or prints something else.
    </EmptyState>
  ),
};

export function MatrixView({ tab }: { tab: ScriptTab }): ReactNode {
  const state = useMatrix(tab.id);
  const job = state[state.mode];
  const Controls = state.mode === 'matrix' ? RangeControls : BisectControls;
  return (
    <div className="matrix">
      <Controls tab={tab} state={state} />
      {job ? <JobView tab={tab} mode={state.mode} job={job} /> : INTRODUCTIONS[state.mode]}
    </div>
  );
}
