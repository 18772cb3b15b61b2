import { formatBytes } from '../../shared/format';
import { counted } from '../../shared/format-count';
import type { CapturedValue, Value } from '../../shared/value';
import { byteCount, magnitudeOf } from './magnitude';

const PREVIEW_LENGTH = 120;
const TIME_UNITS: [string, bigint][] = [
  ['wk', 604_800_000_000_000n],
  ['day', 86_400_000_000_000n],
  ['hr', 3_600_000_000_000n],
  ['min', 60_000_000_000n],
  ['sec', 1_000_000_000n],
  ['ms', 1_000_000n],
  ['µs', 1000n],
  ['ns', 1n],
];

/** As Nushell prints it: "1min 30sec". */
function durationText(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${durationText(-nanoseconds)}`;
  let rest = nanoseconds;
  const parts = TIME_UNITS.flatMap(([unit, size]) => {
    const count = rest / size;
    rest %= size;
    return count > 0n ? `${count}${unit}` : [];
  });
  return parts.join(' ') || '0sec';
}

export const sizeText = (bytes: number): string =>
  (bytes < 0 ? '-' : '') + formatBytes(Math.abs(bytes));

export function shortened(text: string, length: number): string {
  // Not between the halves of a surrogate pair.
  return text.length > length
    ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`
    : text;
}

function preview<Part>(parts: Part[], textOf: (part: Part) => string): string {
  let text = '';
  for (const [index, part] of parts.entries()) {
    if (text.length > PREVIEW_LENGTH) return `${text}, …`;
    text += (index > 0 ? ', ' : '') + textOf(part);
  }
  return text;
}

const isTable = (items: Value[]): boolean =>
  items.length > 0 && items.every(({ type }) => type === 'record');

function innerText(value: Value): string {
  if (value.type === 'record') return '{…}';
  return value.type === 'list' ? '[…]' : cellText(value);
}

/** A value on one short line. */
export function cellText(value: Value): string {
  switch (value.type) {
    case 'string':
      return value.value === ''
        ? '""'
        : shortened(value.value, 2 * PREVIEW_LENGTH).replace(/\r?\n/g, '↵');
    case 'list':
      return isTable(value.items) ? sizeOf(value) : `[${preview(value.items, innerText)}]`;
    case 'record':
      return `{${preview(value.fields, ([name, field]) => `${name}: ${innerText(field)}`)}}`;
    case 'filesize':
      return sizeText(Number(magnitudeOf(value)));
    case 'duration':
      return durationText(BigInt(magnitudeOf(value) ?? 0));
    case 'datetime':
      return value.literal.replace('T', ' ').replace(/(?=[-+]\d\d:\d\d$)/, ' ');
    default:
      return shortened(value.literal, PREVIEW_LENGTH);
  }
}

/** Nothing rounded or left out: a string as it is, and anything else as Nushell writes it. */
export function exactText(value: Value): string {
  if (value.type === 'string') return value.value;
  const inner = (part: Value): string =>
    part.type === 'string' ? quoted(part.value) : exactText(part);
  if (value.type === 'list') return `[${value.items.map(inner).join(', ')}]`;
  if (value.type !== 'record') return value.literal;
  return `{${value.fields.map(([name, field]) => `${nameLiteral(name)}: ${inner(field)}`).join(', ')}}`;
}

const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** A field's name, quoted unless Nushell can only read it as a name. */
export function nameLiteral(name: string): string {
  return /^(?!(true|false|null|inf|infinity|nan)$)[a-z_][\w-]*$/i.test(name) ? name : quoted(name);
}

/** Its type, and how much it holds. */
export function sizeOf(value: Value): string {
  switch (value.type) {
    case 'list':
      return isTable(value.items)
        ? `table, ${counted(value.items.length, 'row')}`
        : `list, ${counted(value.items.length, 'item')}`;
    case 'record':
      return `record, ${counted(value.fields.length, 'field')}`;
    case 'string':
      return `string, ${counted([...value.value].length, 'character')}`;
    case 'binary':
      return `binary, ${counted(byteCount(value.literal), 'byte')}`;
    default:
      return value.type;
  }
}

/** A few words, to stand beside code. */
export function summarise({ value, typeName, isCut }: CapturedValue): string {
  const cut = isCut ? ' (cut)' : '';
  if (!value) return shortened(typeName, 32) + cut;
  return (value.type === 'list' && isTable(value.items)) || cellText(value).length > 32
    ? sizeOf(value) + cut
    : cellText(value) + cut;
}
