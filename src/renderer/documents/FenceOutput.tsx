import { CircleCheck, CircleX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatDuration } from '../../shared/format';
import { Segments } from '../ui/Segments';
import { ValueExplorer } from '../values/ValueExplorer';
import { ColouredText } from './ColouredText';
import type { Outcome } from './store';

const MAX_SHOWN_LENGTH = 100_000;

export function FenceOutput({
  outcome,
  isMeantToFail,
}: {
  outcome: Outcome;
  isMeantToFail: boolean;
}): ReactNode {
  const { hasFailed, outputs, value, durationMs, nuVersion, failedBefore } = outcome;
  const [view, setView] = useState<'output' | 'value'>('output');
  const text = outputs
    .map((one) => one.trimEnd())
    .filter(Boolean)
    .join('\n');
  const facts = [
    hasFailed && (isMeantToFail ? 'Failed, as it is meant to' : 'Failed'),
    durationMs !== undefined && formatDuration(durationMs),
    `nu ${nuVersion}`,
    hasFailed &&
      !isMeantToFail &&
      failedBefore.length > 0 &&
      'an earlier fence failed too, and was left out',
    view === 'value' && value?.isCut && 'the first 1,000 rows',
  ];
  return (
    <>
      {view === 'value' && value?.value ? (
        <div className="fence-value">
          <ValueExplorer value={value.value} />
        </div>
      ) : (
        text && (
          <div className="fence-output" role="group" aria-label="Output" tabIndex={0}>
            {text.length > MAX_SHOWN_LENGTH && 'Only the end is shown.\n'}
            <ColouredText text={text.slice(-MAX_SHOWN_LENGTH)} />
          </div>
        )
      )}
      <footer>
        {hasFailed ? <CircleX className="tone-danger" /> : <CircleCheck className="tone-success" />}
        <span role="status" className="muted truncate">
          {facts.filter(Boolean).join(' · ')}
        </span>
        {value?.value && (
          <Segments
            label="Show"
            choices={{ output: 'Output', value: 'Value' }}
            value={view}
            onChange={setView}
          />
        )}
      </footer>
    </>
  );
}
