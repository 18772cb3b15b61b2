import type { ReactNode } from 'react';
import { groupResults, passed, ran } from '../../shared/matrix';
import type { ScriptTab } from '../tabs/tab';
import { EmptyState } from '../ui/EmptyState';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Notices } from '../ui/Notices';
import { Spinner } from '../ui/Spinner';
import { Conclusion } from './Conclusion';
import { type Job, resultsOf } from './job';
import { type Mode, updateJob } from './store';
import { VersionGrid } from './VersionGrid';
import { VersionOutput } from './VersionOutput';

export function JobView({ tab, mode, job }: { tab: ScriptTab; mode: Mode; job: Job }): ReactNode {
  const results = resultsOf(job);
  const groups = groupResults(results);
  const baseline = job.bisection?.lastGood ?? groups[0]?.results[0];
  const shown =
    results.find(({ nuVersion }) => nuVersion === job.chosen) ??
    job.bisection?.firstBad ??
    results.find((result) => ran(result) && !passed(result)) ??
    groups[1]?.results[0] ??
    baseline ??
    results[0];
  const failure = job.error?.code === 'cancelled' ? undefined : job.error;

  if (job.isActive && job.cells.length === 0)
    return <EmptyState icon={<Spinner />} title="Looking for versions" />;
  return (
    <>
      <Notices messages={job.notices} />
      <VersionGrid
        job={job}
        groups={groups}
        shown={shown?.nuVersion}
        onChoose={(chosen) => updateJob(tab.id, mode, (job) => ({ ...job, chosen }))}
      />
      {failure ? <ErrorMessage error={failure} /> : <Conclusion tab={tab} job={job} />}
      {shown && (!failure || job.chosen) && <VersionOutput result={shown} baseline={baseline} />}
    </>
  );
}
