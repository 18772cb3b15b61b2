import type { ReactNode } from 'react';
import type { BlockRule } from '../../shared/run-request';
import { Segments } from '../ui/Segments';

const RULES = { 'blank-line': 'Blank line', statement: 'Statement', pattern: 'Pattern' };
const FIRST_PATTERN = '^# ---';

function problemWith(pattern: string): string | undefined {
  try {
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

interface Props {
  rule: BlockRule;
  onChange: (rule: BlockRule) => void;
}

export function BlockRuleField({ rule, onChange }: Props): ReactNode {
  const problem = typeof rule === 'object' ? problemWith(rule.pattern) : undefined;
  return (
    <div className="block-rule">
      <div>
        Blocks by
        <Segments
          label="Blocks by"
          choices={RULES}
          value={typeof rule === 'object' ? 'pattern' : rule}
          onChange={(next) => onChange(next === 'pattern' ? { pattern: FIRST_PATTERN } : next)}
        />
      </div>
      {typeof rule === 'object' && (
        <>
          <input
            className="field"
            aria-label="Pattern"
            aria-invalid={problem !== undefined}
            spellCheck={false}
            value={rule.pattern}
            onChange={({ target }) => onChange({ pattern: target.value })}
          />
          <small className={problem ? 'tone-danger' : 'muted'}>
            {problem ?? 'A regular expression. A match between two statements divides them.'}
          </small>
        </>
      )}
    </div>
  );
}
