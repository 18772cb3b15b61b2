import type { Value } from '../../shared/value';
import type { Column, Row } from './grid';
import { magnitudeOf } from './magnitude';
import { cellText, exactText } from './value-text';

export interface Sort {
  member: Column['member'];
  descending: boolean;
}

interface SortKey {
  /** Values of different kinds are kept apart. */
  kind: string;
  amount: bigint | number | string;
}

const collator = new Intl.Collator('en', { numeric: true });

function sortKey(value: Value | undefined): SortKey | undefined {
  if (!value || value.type === 'nothing') return undefined;
  const kind = value.type === 'float' ? 'int' : value.type;
  if (value.type === 'list') return { kind, amount: value.items.length };
  const amount = magnitudeOf(value) ?? exactText(value);
  return Number.isNaN(amount) ? undefined : { kind, amount };
}

function compareKeys(a: SortKey, b: SortKey): number {
  if (a.kind !== b.kind) return collator.compare(a.kind, b.kind);
  if (typeof a.amount === 'string' || typeof b.amount === 'string')
    return collator.compare(String(a.amount), String(b.amount));
  return Number(a.amount > b.amount) - Number(a.amount < b.amount);
}

/** Stable. Null, NaN and missing cells come last in either direction. */
export function sortRows(rows: Row[], sort: Sort | undefined): Row[] {
  if (!sort) return rows;
  const sign = sort.descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: sortKey(row.cells.get(sort.member)) }))
    .sort(({ key: a }, { key: b }) => (a && b ? sign * compareKeys(a, b) : Number(!a) - Number(!b)))
    .map(({ row }) => row);
}

/** Ascending, descending, then as it came. */
export function nextSort(sort: Sort | undefined, { member }: Column): Sort | undefined {
  if (!sort || sort.member !== member) return { member, descending: false };
  return sort.descending ? undefined : { member, descending: true };
}

function searchText(value: Value): string {
  if (value.type === 'list') return value.items.map(searchText).join('\n');
  if (value.type === 'record') return value.fields.map(([, field]) => searchText(field)).join('\n');
  return value.type === 'string' ? value.value : `${value.literal}\n${cellText(value)}`;
}

const searchTexts = new WeakMap<Row, string>();

/** The rows that hold every word, at any depth, as shown or as written. */
export function filterRows(rows: Row[], filter: string): Row[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const name = typeof row.member === 'string' ? row.member : '';
    const text = searchTexts.get(row) ?? `${name}\n${searchText(row.value)}`.toLowerCase();
    searchTexts.set(row, text);
    return words.every((word) => text.includes(word));
  });
}
