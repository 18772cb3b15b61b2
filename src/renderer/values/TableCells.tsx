import { ArrowDown, ArrowUp, ChevronRight } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Value } from '../../shared/value';
import type { Sort } from './arrange';
import { type Column, isContainer, isQuantity } from './grid';
import { cellText } from './value-text';

type CellProps = { column: Column } & ComponentProps<'div'>;

export function HeaderCell({ column, sort, ...rest }: CellProps & { sort?: Sort }): ReactNode {
  const own = sort?.member === column.member ? sort : undefined;
  return (
    <div
      role="columnheader"
      aria-sort={own && (own.descending ? 'descending' : 'ascending')}
      data-quantity={isQuantity(column.type)}
      title={`Sort by ${column.name} (S)`}
      {...rest}
    >
      <strong>
        <span className="truncate">{column.name}</span>
        {own && (own.descending ? <ArrowDown /> : <ArrowUp />)}
      </strong>
      <small className="muted">{column.type}</small>
    </div>
  );
}

export function Cell({
  column,
  value,
  onOpen,
  ...rest
}: CellProps & { value?: Value; onOpen: () => void }): ReactNode {
  return (
    <div
      role="gridcell"
      data-type={value?.type ?? 'missing'}
      data-quantity={isQuantity(column.type)}
      onDoubleClick={onOpen}
      {...rest}
    >
      {value && isContainer(value) && (
        <button tabIndex={-1} aria-label="Expand" title="Expand (Enter)" onClick={onOpen}>
          <ChevronRight />
        </button>
      )}
      <span className="truncate">{value ? cellText(value) : '—'}</span>
      {value && column.type === 'any' && <small className="muted push-right">{value.type}</small>}
    </div>
  );
}
