import './deep.css';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { type CommandTotal, commandTotals, type DeepProfile } from '../../shared/deep-profile';
import { formatDuration } from '../../shared/format';
import { setTimeline } from '../timeline/store';
import { KIND_NAMES } from './kinds';
import { showSource } from './store';

const COLUMNS = {
  name: 'Command',
  kind: 'Kind',
  calls: 'Calls',
  totalMs: 'Total time',
  selfMs: 'Self time',
};
type Column = keyof typeof COLUMNS;

const isText = (column: Column): column is 'name' | 'kind' =>
  column === 'name' || column === 'kind';

export function CommandTable({ tabId, deep }: { tabId: string; deep: DeepProfile }): ReactNode {
  const [{ by, ascending }, setOrder] = useState({ by: 'selfMs' as Column, ascending: false });
  const totals = useMemo(() => commandTotals(deep.spans), [deep]);
  const allMs = totals.reduce((sum, { selfMs }) => sum + selfMs, 0) || 1;
  const sorted = totals.toSorted(
    (a, b) => (ascending ? 1 : -1) * (isText(by) ? a[by].localeCompare(b[by]) : a[by] - b[by]),
  );

  function showLongestCall({ name, kind }: CommandTotal): void {
    const calls = deep.spans.filter((span) => span.name === name && span.kind === kind);
    showSource(
      tabId,
      calls.reduce((longest, span) => (span.durationMs > longest.durationMs ? span : longest)),
    );
    setTimeline(tabId, { query: `"${name}"` });
  }

  return (
    <div className="time-table">
      <table aria-label="Time by command">
        <thead>
          <tr>
            {(Object.keys(COLUMNS) as Column[]).map((column) => (
              <th
                key={column}
                className={isText(column) ? undefined : 'number'}
                aria-sort={column === by ? (ascending ? 'ascending' : 'descending') : undefined}
              >
                <button
                  onClick={() =>
                    setOrder({ by: column, ascending: column === by ? !ascending : isText(column) })
                  }
                >
                  {COLUMNS[column]}
                  {column === by && (ascending ? <ChevronUp /> : <ChevronDown />)}
                </button>
              </th>
            ))}
            <th className="wide">Share of self time</th>
          </tr>
        </thead>
        <tbody>
          {sorted.map((total) => (
            <tr key={`${total.kind} ${total.name}`} onClick={() => showLongestCall(total)}>
              <td className="name">
                <button className="truncate" title="Go to its longest call">
                  <code>{total.name}</code>
                </button>
              </td>
              <td className="muted">{KIND_NAMES[total.kind]}</td>
              <td className="number">{total.calls.toLocaleString('en')}</td>
              <td className="number">{formatDuration(total.totalMs)}</td>
              <td className="number">{formatDuration(total.selfMs)}</td>
              <td>
                <div className="share">
                  <span>{Math.round((100 * total.selfMs) / allMs)}%</span>
                  <div
                    data-kind={total.kind}
                    style={{ width: `${(80 * total.selfMs) / allMs}%` }}
                  />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
