import type { ReactNode } from 'react';
import { DEFAULT_LIMITS, type LimitKind, type LimitSupport } from '../../shared/limits';
import { call } from '../bridge';
import type { Tab } from '../tabs/tab';
import { useAnswer } from '../ui/use-answer';
import { LIMIT_FIELDS, setLimit } from './limits';

const askSupport = (): Promise<LimitSupport[]> => call('access.limitSupport');

export function LimitFields({ tab }: { tab: Tab }): ReactNode {
  const { value: support = [] } = useAnswer(askSupport);
  return (
    <div className="limit-fields" role="group" aria-label="Limits">
      <h3 className="caption">Limits</h3>
      {(Object.keys(LIMIT_FIELDS) as LimitKind[]).map((kind) => {
        const { key, label, unit, scale } = LIMIT_FIELDS[kind];
        const [chosen, usual] = [tab.limits?.[key], DEFAULT_LIMITS[key]];
        const here = support.find((each) => each.kind === kind);
        return (
          <label key={kind} title={here?.how}>
            <span>
              {label} {unit && <small className="muted">{unit}</small>}
            </span>
            <input
              className="field"
              type="number"
              min={0}
              step="any"
              placeholder={usual === undefined ? 'No limit' : String(usual / scale)}
              defaultValue={chosen && chosen / scale}
              onChange={({ target }) => setLimit(tab, kind, target.valueAsNumber * scale)}
            />
            {here?.enforced === false && <small className="tone-warning">Not enforced here</small>}
          </label>
        );
      })}
    </div>
  );
}
