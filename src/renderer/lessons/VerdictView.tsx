import { CircleCheck, CircleX, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDuration } from '../../shared/format';
import type { Verdict } from '../../shared/lessons';
import { Prose } from '../ui/Prose';
import { Comparison, JudgedTable } from './Comparison';
import type { TrialKind } from './store';

const LOOKS = {
  right: { icon: <CircleCheck className="tone-success" />, headline: 'That’s right.' },
  wrong: { icon: <CircleX className="tone-danger" />, headline: 'Not yet.' },
  failed: { icon: <CircleX className="tone-danger" />, headline: 'Your code did not finish.' },
  ran: { icon: <Info className="muted" />, headline: 'It ran, and was not checked.' },
};

export function VerdictView({ verdict, kind }: { verdict: Verdict; kind: TrialKind }): ReactNode {
  const { status, message, detail, mismatch, answer, output, nuVersion, durationMs } = verdict;
  const hasValue = answer !== undefined && answer.typeName !== 'nothing';
  const onlyPrinted = !hasValue && output !== '' && mismatch?.actual.typeName === 'nothing';
  const onlyRan = kind === 'run' && status === 'right';
  const { icon, headline } = LOOKS[onlyRan ? 'ran' : status];
  return (
    <>
      <p className="verdict-line">
        {icon}
        <span>
          <strong>{headline}</strong> {message && !detail && <Prose text={message} />}{' '}
          {onlyPrinted && 'Printing shows a value, but does not give it back.'}
          {onlyRan && !hasValue && 'It gave no value.'}
        </span>
        <small className="muted push-right">
          {formatDuration(durationMs)} · nu {nuVersion}
        </small>
      </p>
      {output && (
        <pre tabIndex={0} role="group" aria-label="What it printed">
          {output}
        </pre>
      )}
      {detail && (
        <pre tabIndex={0} role="group" aria-label="Its error">
          {detail}
        </pre>
      )}
      {mismatch ? (
        <Comparison mismatch={mismatch} />
      ) : (
        hasValue && <JudgedTable name="Result" judged={answer} />
      )}
    </>
  );
}
