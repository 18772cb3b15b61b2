import type { ReactNode } from 'react';
import type { JudgedValue, Mismatch } from '../../shared/lessons';
import { sizeOf } from '../values/value-text';
import { type MarkedCell, markDifferences } from './differences';

export function Comparison({ mismatch: { expected, actual } }: { mismatch: Mismatch }): ReactNode {
  return (
    <div className="exercise-values">
      <JudgedTable name="Expected" judged={expected} against={actual} />
      <JudgedTable name="Actual" judged={actual} against={expected} />
    </div>
  );
}

function Content({ cell: { text, differs } }: { cell: MarkedCell }): ReactNode {
  return differs ? <mark aria-description="differs">{text || '—'}</mark> : text;
}

interface Props {
  name: string;
  judged: JudgedValue;
  against?: JudgedValue;
}

export function JudgedTable({ name, judged, against = judged }: Props): ReactNode {
  const { value, typeName, fullLength } = judged;
  const table = value && markDifferences(value, against.value);
  return (
    <section className="judged" data-side={name} aria-label={name}>
      <header>
        <span className="caption">{name}</span>
        <span className="muted truncate">
          {value ? sizeOf(value) : typeName}
          {fullLength !== undefined && ` of ${fullLength.toLocaleString('en')}`}
        </span>
      </header>
      {table ? (
        <div tabIndex={0} role="group" aria-label={`${name} value`}>
          <table>
            {table.columns.length > 0 && (
              <thead>
                <tr>
                  <th scope="col">#</th>
                  {table.columns.map((cell) => (
                    <th key={cell.text} scope="col">
                      <Content cell={cell} />
                    </th>
                  ))}
                </tr>
              </thead>
            )}
            <tbody>
              {table.rows.map(({ heading, cells }, row) => (
                <tr key={row}>
                  {heading && (
                    <th scope="row">
                      <Content cell={heading} />
                    </th>
                  )}
                  {cells.map((cell, column) => (
                    <td key={column}>
                      <Content cell={cell} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <p className="muted">This value cannot be shown.</p>
      )}
    </section>
  );
}
