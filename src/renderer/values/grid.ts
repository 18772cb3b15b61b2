import type { Value } from '../../shared/value';
import type { PathMember } from './cell-path';

export type Container = Extract<Value, { type: 'list' | 'record' }>;

export interface Column {
  name: string;
  /** Absent if the column holds each row's value whole. */
  member?: PathMember;
  /** What its cells have in common, nulls aside. */
  type: Value['type'] | 'number' | 'any';
}

export interface Row {
  /** Its place in the value, whatever the order on screen. */
  member: PathMember;
  value: Value;
  /** A ragged row has none for some columns. */
  cells: Map<Column['member'], Value>;
}

export interface Grid {
  columns: Column[];
  rows: Row[];
}

export const isContainer = (value: Value): value is Container =>
  value.type === 'list' || value.type === 'record';

function membersOf(value: Container): [PathMember, Value][] {
  return value.type === 'record' ? value.fields : [...value.items.entries()];
}

const isNumber = (type: Column['type']): boolean => ['int', 'float', 'number'].includes(type);

export const isQuantity = (type: Column['type']): boolean =>
  isNumber(type) || type === 'filesize' || type === 'duration';

function commonType(a: Column['type'], b: Column['type']): Column['type'] {
  if (a === b || b === 'nothing') return a;
  if (a === 'nothing') return b;
  return isNumber(a) && isNumber(b) ? 'number' : 'any';
}

/** A list of records, or of lists, is spread over columns. A record's fields are rows. */
export function toGrid(container: Container): Grid {
  const members = membersOf(container);
  const filled = members.flatMap(([, value]) => (value.type === 'nothing' ? [] : value));
  const isSpread =
    container.type === 'list' &&
    filled.every((value) => value.type === filled[0]?.type) &&
    filled.some((value) => isContainer(value) && membersOf(value).length > 0);
  const types = new Map<Column['member'], Column['type']>();
  const rows = members.map(([member, value]): Row => {
    const spread = isContainer(value) ? membersOf(value) : [];
    const cells: Row['cells'] = isSpread ? new Map(spread) : new Map([[undefined, value]]);
    for (const [key, { type }] of cells) types.set(key, commonType(types.get(key) ?? type, type));
    return { member, value, cells };
  });
  const columns = [...types].map(([member, type]) => ({
    name: String(member ?? 'value'),
    member,
    type,
  }));
  return { columns, rows };
}

/** The container with only these rows, in this order. */
export function withRows({ type }: Container, rows: Row[]): Container {
  return type === 'list'
    ? { type, items: rows.map(({ value }) => value) }
    : { type, fields: rows.map(({ member, value }) => [String(member), value]) };
}

export function pathTo(row: Row, { member }: Column): PathMember[] {
  return member === undefined || !row.cells.has(member) ? [row.member] : [row.member, member];
}
