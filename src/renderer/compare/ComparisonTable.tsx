import { type ReactNode, useMemo, useState } from 'react';
import { formatDuration } from '../../shared/format';
import type { Profile } from '../../shared/profile';
import {
  compareRuns,
  type Difference,
  RUNS_TO_COMPARE,
  type Spread,
  type Verdict,
} from '../../shared/profile-stats';

const PAGE_ROWS = 200;

const VERDICTS: Record<Verdict, { text: string; className: string; title?: string }> = {
  faster: { text: 'faster', className: 'tone-success' },
  slower: { text: 'slower', className: 'tone-danger' },
  noise: { text: 'only noise', className: 'muted', title: 'Too small, or too unsteady, to count' },
  'too-few-runs': {
    text: 'too few runs to tell',
    className: 'tone-warning',
    title: `It takes ${RUNS_TO_COMPARE} runs on each side`,
  },
  added: { text: 'new block', className: 'muted' },
  removed: { text: 'removed', className: 'muted' },
};

interface Props {
  before?: Profile[];
  after: Profile[];
  /** Given the block's index in `after`. */
  onSelect: (index: number) => void;
}

/** Each block's median and spread, beside those of the baseline if there is one. */
export function ComparisonTable({ before, after, onSelect }: Props): ReactNode {
  const { total, blocks } = useMemo(() => compareRuns(before ?? [], after), [before, after]);
  const [shown, setShown] = useState(PAGE_ROWS);
  const scaleMs = blocks.reduce(
    (most, each) => Math.max(most, each.before?.maxMs ?? 0, each.after?.maxMs ?? 0),
    0.001,
  );

  function cells(difference: Difference): ReactNode {
    const { text, ...verdict } = VERDICTS[difference.verdict];
    return (
      <>
        {before && <Times spread={difference.before} />}
        <Times spread={difference.after} />
        {before && (
          <>
            <td className="number">{changeOf(difference)}</td>
            <td {...verdict}>{text}</td>
          </>
        )}
      </>
    );
  }

  return (
    <div className="time-table comparison" data-has-baseline={!!before}>
      <table aria-label="Comparison">
        <thead>
          <tr>
            <th>Block</th>
            {before && (
              <>
                <th className="number">Baseline</th>
                <th className="spread">Spread</th>
              </>
            )}
            <th className="number">{before ? 'Now' : 'Median'}</th>
            <th className="spread">Spread</th>
            {before && (
              <>
                <th className="number">Change</th>
                <th>Verdict</th>
              </>
            )}
            <th className="wide">Each run</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td className="name">
              <strong>Whole run</strong>
            </td>
            {cells(total)}
            <td />
          </tr>
          {blocks.slice(0, shown).map((block, index) => (
            <tr key={index} onClick={() => block.after && onSelect(index)}>
              <td className="name">
                <button
                  className="truncate"
                  disabled={!block.after}
                  title={(block.after ?? block.before)?.label}
                >
                  <code>{(block.after ?? block.before)?.label}</code>
                </button>
              </td>
              {cells(block)}
              <td>
                <div className="run-dots" aria-hidden>
                  {(['before', 'after'] as const).map((side) =>
                    block[side]?.samplesMs.map((ms, run) => (
                      <i
                        key={side + run}
                        data-side={side}
                        style={{ left: `${(100 * ms) / scaleMs}%` }}
                      />
                    )),
                  )}
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {blocks.length > shown && (
        <button className="button quiet" onClick={() => setShown(shown + PAGE_ROWS)}>
          Show more of the {blocks.length.toLocaleString('en')} blocks
        </button>
      )}
    </div>
  );
}

function Times({ spread }: { spread?: Spread }): ReactNode {
  const runs = spread?.samplesMs.length ?? 0;
  return (
    <>
      <td className="number">{spread && runs > 0 ? formatDuration(spread.medianMs) : '–'}</td>
      <td className="muted spread">
        {spread && runs > 1 && `${formatDuration(spread.minMs)} – ${formatDuration(spread.maxMs)}`}
      </td>
    </>
  );
}

function changeOf({ before, after }: Difference): string {
  if (!before?.medianMs || !after?.samplesMs.length) return '';
  const percent = Math.round(100 * (after.medianMs / before.medianMs - 1));
  return `${percent > 0 ? '+' : percent < 0 ? '−' : ''}${Math.abs(percent)}%`;
}
