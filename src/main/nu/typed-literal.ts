import { unlessMalformed } from './lexer';
import { type Nuon, parseNuon, toLiteral } from './nuon';
import { scalarType } from './scalars';
import { quote } from './strings';

const TEXT_TYPES = new Set(['string', 'path', 'directory', 'glob', 'external-argument']);

const EXPECTED: Record<string, string> = {
  int: 'a whole number, such as 42',
  float: 'a number, such as 1.5',
  number: 'a number, such as 1.5',
  bool: 'true or false',
  duration: 'a duration, such as 30sec, 5min or 2day',
  filesize: 'a size, such as 10kb or 2MiB',
  datetime: 'a date, such as 2026-01-31 or 2026-01-31T09:30:00+01:00',
  range: 'a range, such as 1..10',
  binary: 'binary data, such as 0x[ff 00]',
  nothing: 'null',
  'cell-path': 'a cell path, such as users.0.name',
  list: 'a list, such as [a b c]',
  record: 'a record, such as {name: value}',
  table: 'a table, such as [[a b]; [1 2]]',
};

/** `list<int>` is the base `list` with the one parameter `int`. */
function splitType(type: string): { base: string; parameters: string[] } {
  const [, name = type, inner = ''] = /^([\w-]+)[<(](.*)[>)]$/s.exec(type) ?? [];
  const parameters: string[] = [];
  let depth = 0;
  let current = '';
  for (const char of inner) {
    if ('<('.includes(char)) depth++;
    if ('>)'.includes(char)) depth--;
    if (char === ',' && depth === 0) {
      parameters.push(current.trim());
      current = '';
    } else current += char;
  }
  if (current) parameters.push(current.trim());
  return {
    base: { one_of: 'oneof', date: 'datetime', decimal: 'float' }[name] ?? name,
    parameters,
  };
}

/** What a parameter of this type takes, in words. */
export function describeType(type: string): string {
  const { base, parameters } = splitType(type);
  if (base === 'oneof') return parameters.map(describeType).join(', or ');
  if (TEXT_TYPES.has(base)) return 'text';
  const expected = EXPECTED[base];
  if (!expected) return `a ${base}, and an argument is never read as code: call it from a script`;
  return parameters.length > 0 ? `a ${type}` : expected;
}

function joinAll(parts: (string | undefined)[], open: string, close: string): string | undefined {
  return parts.includes(undefined) ? undefined : open + parts.join(', ') + close;
}

function recordLiteral(value: Nuon, columns: string[]): string | undefined {
  if (value.type !== 'record') return undefined;
  const types = new Map(
    columns.map((column) => {
      const [, name = column, type = 'any'] = /^(.*?): (.*)$/s.exec(column) ?? [];
      return [name, type];
    }),
  );
  if ([...types.keys()].some((name) => !value.fields.has(name))) return undefined;
  const fields = [...value.fields].map(([name, field]) => {
    const literal = valueLiteral(field, types.get(name) ?? 'any');
    return literal && `${quote(name)}: ${literal}`;
  });
  return joinAll(fields, '{', '}');
}

function valueLiteral(value: Nuon, type: string): string | undefined {
  const { base, parameters } = splitType(type);
  if (base === 'any') return toLiteral(value);
  if (base === 'record') return recordLiteral(value, parameters);
  if (base === 'oneof') return parameters.map((one) => valueLiteral(value, one)).find(Boolean);
  if (value.type === 'record') return undefined;
  if (value.type !== 'list')
    return typedLiteral(value.type === 'string' ? value.value : value.literal, type);
  if (base !== 'list' && base !== 'table') return undefined;
  const items = value.items.map((item) =>
    base === 'table' ? recordLiteral(item, parameters) : valueLiteral(item, parameters[0] ?? 'any'),
  );
  return joinAll(items, '[', ']');
}

function cellPathLiteral(text: string): string | undefined {
  const members = text.replace(/^\$\./, '').split('.');
  if (members.includes('')) return undefined;
  return members
    .map((member) => {
      const [, name = '', modifiers] = /^(.*?)([?!]{0,2})$/s.exec(member) ?? [];
      return (/^\d+$/.test(name) ? name : quote(name)) + modifiers;
    })
    .join('.');
}

/** With no type to go by, a word is a string unless reading it as data loses nothing: `007` stays text. */
function untypedLiteral(text: string): string {
  const type = scalarType(text);
  if (type === 'int' || type === 'float')
    return String(Number(text)) === text && /\d/.test(text) ? text : quote(text);
  if (type && type !== 'cell-path') return text;
  const value = /^[[{]/.test(text) ? unlessMalformed(() => parseNuon(text)) : undefined;
  return value ? toLiteral(value) : quote(text);
}

/** A literal of `type` for what the user typed, or undefined if it is no such value. It is never code. */
export function typedLiteral(text: string, type: string): string | undefined {
  const { base, parameters } = splitType(type);
  if (TEXT_TYPES.has(base)) return quote(text);
  switch (base) {
    case 'any':
      return untypedLiteral(text);
    case 'oneof': {
      if (parameters.some((one) => TEXT_TYPES.has(one)) && untypedLiteral(text) === quote(text))
        return quote(text);
      // Anything is a string, so that comes last.
      const ordered = parameters.toSorted((a, b) => +TEXT_TYPES.has(a) - +TEXT_TYPES.has(b));
      return ordered.map((one) => typedLiteral(text, one)).find(Boolean);
    }
    case 'cell-path':
      return cellPathLiteral(text);
    case 'list':
    case 'table':
    case 'record': {
      const value = /^\s*[[{]/.test(text) ? unlessMalformed(() => parseNuon(text)) : undefined;
      return value && valueLiteral(value, type);
    }
    case 'number':
      return typedLiteral(text, 'int') ?? typedLiteral(text, 'float');
    case 'float':
      if (/^[-+]?\d+$/.test(text)) return `${text}.0`;
      break;
    case 'filesize':
      if (/^\d+$/.test(text)) return `${text}b`;
      break;
  }
  return scalarType(text) === base ? text : undefined;
}
