import type { Value } from '../../shared/value';
import { isContainer, toGrid } from '../values/grid';
import { cellText, exactText, shortened } from '../values/value-text';

const MAX_CELL_LENGTH = 2000;

export interface MarkedCell {
  text: string;
  differs: boolean;
}

/** One side of a comparison. A lone value is one cell, with no headings. */
export interface MarkedTable {
  columns: MarkedCell[];
  rows: { heading?: MarkedCell; cells: MarkedCell[] }[];
}

const isNumber = ({ type }: Value): boolean => type === 'int' || type === 'float';

/** As Nushell's `==`: the order of fields does not count, and 1 equals 1.0. */
function areEqual(a: Value, b: Value | undefined): boolean {
  if (!b) return false;
  if (a.type === 'list')
    return (
      b.type === 'list' &&
      a.items.length === b.items.length &&
      a.items.every((item, index) => areEqual(item, b.items[index]))
    );
  if (a.type === 'record') {
    const others = new Map(b.type === 'record' ? b.fields : []);
    return (
      b.type === 'record' &&
      a.fields.length === others.size &&
      a.fields.every(([name, field]) => areEqual(field, others.get(name)))
    );
  }
  const [left, right] = [exactText(a), exactText(b)];
  if (a.type !== b.type) return isNumber(a) && isNumber(b) && Number(left) === Number(right);
  return left === right || (a.type === 'datetime' && Date.parse(left) === Date.parse(right));
}

/** A cell that differs is written so that the difference shows: "40" is not 40, nor "a " "a". */
function mark(value: Value, other: Value | undefined): MarkedCell {
  if (areEqual(value, other)) return { text: cellText(value), differs: false };
  const looksAlike = other !== undefined && cellText(other).trim() === cellText(value).trim();
  const needsQuotes = looksAlike || (other !== undefined && other.type !== 'string');
  const text =
    value.type === 'string'
      ? needsQuotes || value.value === ''
        ? JSON.stringify(value.value)
        : value.value
      : looksAlike || isContainer(value)
        ? exactText(value)
        : cellText(value);
  return { text: shortened(text, MAX_CELL_LENGTH), differs: true };
}

/** `value` as a table, marked wherever `other` does not have the same in the same place. */
export function markDifferences(value: Value, other: Value | undefined): MarkedTable {
  const grid = isContainer(value) ? toGrid(value) : undefined;
  if (!grid?.rows.length) return { columns: [], rows: [{ cells: [mark(value, other)] }] };
  const against = other?.type === value.type && isContainer(other) ? toGrid(other) : undefined;
  const otherRows = new Map(against?.rows.map((row) => [row.member, row]));
  const otherColumns = new Set(against?.columns.map(({ member }) => member));
  const isSpread = grid.columns.some(({ member }) => member !== undefined);
  return {
    columns: (isSpread ? grid.columns : []).map(({ name, member }) => ({
      text: name,
      differs: !otherColumns.has(member),
    })),
    rows: grid.rows.map(({ member, cells }) => ({
      heading: { text: String(member), differs: !otherRows.has(member) },
      cells: grid.columns.map((column) => {
        const [cell, counterpart] = [cells, otherRows.get(member)?.cells].map((each) =>
          each?.get(column.member),
        );
        return cell ? mark(cell, counterpart) : { text: '', differs: counterpart !== undefined };
      }),
    })),
  };
}
