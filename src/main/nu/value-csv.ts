import type { Value } from '../../shared/value';
import { toInlineNuon, withoutUnit } from './value-text';

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';
const SPREADSHEET_DIGITS = 15;
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
/** What a spreadsheet would take for a number, a date, a time or a truth value. It never holds a quote. */
const CONVERTIBLE = new RegExp(
  String.raw`^(?:\s*(?:true|false)\s*|(?=.*\d)(?:[\d\s.,:/%$€£()+\-etz]|[ap]m|${MONTH}){1,64})$`,
  'i',
);

/** The one spelling that a spreadsheet shows as exactly this text. */
const asConstant = (text: string): string => `="${text}"`;

function keptAsText(text: string): string {
  if (text.length <= 64 && CONVERTIBLE.test(text)) return asConstant(text);
  return FORMULA.test(text) ? `'${text}` : text;
}

function cellText(value: Value | undefined): string {
  if (!value) return '';
  switch (value.type) {
    case 'nothing':
      return '';
    case 'string':
      return keptAsText(value.value);
    case 'int':
    case 'filesize':
    case 'duration': {
      const digits = withoutUnit(value.literal);
      const isRounded = digits.replace(/^-|0+$/g, '').length > SPREADSHEET_DIGITS;
      return isRounded ? asConstant(digits) : digits;
    }
    case 'float':
      return /\d/.test(value.literal) ? value.literal : keptAsText(value.literal);
    case 'bool':
    case 'datetime':
      return value.literal;
    default:
      return keptAsText(toInlineNuon(value));
  }
}

function line(cells: string[]): string {
  // An empty line would be skipped, and with it the row.
  if (cells.length === 1 && cells[0] === '') return '""\r\n';
  const quoted = (cell: string): string =>
    /[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return `${cells.map(quoted).join(',')}\r\n`;
}

/** A record is one row. Anything else that is not a table is a column named `value`. */
export function toCsv(value: Value): string {
  const items = value.type === 'list' ? value.items : [value];
  const isTable = items.every(({ type }) => type === 'record');
  const rows = items.map(
    (item) =>
      new Map<string, Value>(isTable && item.type === 'record' ? item.fields : [['value', item]]),
  );
  const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  const body = rows.map((row) => line(columns.map((name) => cellText(row.get(name)))));
  return BYTE_ORDER_MARK + line(columns.map(keptAsText)) + body.join('');
}
