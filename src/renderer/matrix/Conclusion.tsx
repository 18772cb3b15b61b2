import { type ReactNode, useCallback } from 'react';
import { counted } from '../../shared/format-count';
import { describeBisection, passed, ran, workingRange } from '../../shared/matrix';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import type { ScriptTab } from '../tabs/tab';
import { useAnswer } from '../ui/use-answer';
import { type Job, resultsOf } from './job';
import { declareRange } from './store';

function RangeOffer({
  tab,
  script,
  range,
}: {
  tab: ScriptTab;
  script: string;
  range: string;
}): ReactNode {
  const { value: declared } = useAnswer(
    useCallback(() => call('matrix.declare', { text: script, range }), [script, range]),
  );
  if (tab.text === declared) return <span className="muted">In the header</span>;
  return (
    <>
      {tab.text !== script && <span className="muted">The script has changed since.</span>}
      <button className="button" onClick={() => attempt(declareRange(tab, range))}>
        Set as nu-version
      </button>
    </>
  );
}

function findings(tab: ScriptTab, job: Job): ReactNode {
  const results = resultsOf(job);
  if (job.isActive) return <p>Tried {counted(results.length, 'version')} so far…</p>;
  if (job.error) return <p>Stopped after {counted(results.filter(ran).length, 'version')}.</p>;
  if (job.bisection) {
    return (
      <p>
        <strong>{describeBisection(job.bisection)}</strong> {job.bisection.caveats.join(' ')}
      </p>
    );
  }
  const range = workingRange(results);
  if (!range)
    return <p>{results.some(ran) ? 'It works on none of these.' : 'Nothing could run.'}</p>;
  return (
    <>
      <p>
        Works on {results.filter(passed).length} of {results.length}: <code>{range}</code>
      </p>
      <RangeOffer tab={tab} script={job.script} range={range} />
    </>
  );
}

export function Conclusion({ tab, job }: { tab: ScriptTab; job: Job }): ReactNode {
  return (
    <div className="matrix-conclusion" role="status" aria-label="Conclusion">
      {findings(tab, job)}
    </div>
  );
}
