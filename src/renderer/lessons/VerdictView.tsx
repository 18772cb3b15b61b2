import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDuration } from '../../shared/format';
import type { Verdict } from '../../shared/lessons';
import { Prose } from '../ui/Prose';
import { Comparison, JudgedTable } from './Comparison';

const HEADLINES = {
  right: 'That’s right.',
  wrong: 'Not yet.',
  failed: 'Your code did not finish.',
};

export function VerdictView({ verdict }: { verdict: Verdict }): ReactNode {
  const { status, message, detail, mismatch, answer, output, nuVersion, durationMs } = verdict;
  const hasValue = answer !== undefined && answer.typeName !== 'nothing';
  const onlyPrinted = !hasValue && output !== '' && mismatch?.actual.typeName === 'nothing';
  return (
    <>
      <p className="verdict-line">
        {status === 'right' ? (
          <CircleCheck className="tone-success" />
        ) : (
          <CircleX className="tone-danger" />
        )}
        <span>
          <strong>{HEADLINES[status]}</strong> {message && !detail && <Prose text={message} />}{' '}
          {onlyPrinted && 'Printing shows a value, but does not give it back.'}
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
