import type { ReactNode } from 'react';
import { counted } from '../../shared/format-count';
import type { RangePlan } from '../../shared/matrix';
import { takeIdleFocus } from '../ui/idle-focus';
import type { Answer } from '../ui/use-answer';

export const TYPING_PAUSE_MS = 150;

interface Props {
  range: string;
  plan: Answer<RangePlan>;
}

export function RangeField({
  range,
  plan,
  onChange,
}: Props & { onChange: (range: string) => void }): ReactNode {
  return (
    <input
      ref={takeIdleFocus}
      className="field"
      aria-label="Range of versions"
      aria-invalid={!plan.pending && plan.error !== undefined}
      placeholder={(!range.trim() && plan.value?.range) || 'Such as >=0.101'}
      spellCheck={false}
      value={range}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** What running on the range would take. `declaredIn` is where the range comes from while none is typed. */
export function RangeForecast({
  range,
  plan: { value, error, pending },
  declaredIn,
}: Props & { declaredIn: string }): ReactNode {
  if (pending) return 'Counting versions…';
  if (!value) {
    return (
      <span className="tone-danger" title={error?.hint}>
        {error?.message}
      </span>
    );
  }
  const { candidates } = value;
  if (value.range === undefined) return counted(candidates.length, 'installed version');
  const downloads = candidates.filter(({ installed }) => !installed).length;
  const versions =
    counted(candidates.length, 'version') + (range.trim() ? '' : ` from ${declaredIn}`);
  return `${versions}, ${downloads > 0 ? counted(downloads, 'download') : 'no downloads'}`;
}
