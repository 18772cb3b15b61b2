import type { Value } from '../../shared/value';
import { keyLiteral } from './nuon-edit';
import { quote } from './strings';

interface Notation {
  key(name: string): string;
  scalar(value: Exclude<Value, { type: 'list' | 'record' }>): string;
}

const NUON: Notation = {
  key: keyLiteral,
  scalar: (value) => (value.type === 'string' ? quote(value.value) : value.literal),
};

/** Numbers are copied as text, since `JSON.stringify` would round an integer above 2^53. */
const JSON_NOTATION: Notation = {
  key: (name) => JSON.stringify(name),
  scalar(value) {
    switch (value.type) {
      case 'string':
        return JSON.stringify(value.value);
      case 'nothing':
      case 'bool':
      case 'int':
        return value.literal;
      case 'float':
        return /\d/.test(value.literal) ? value.literal : 'null';
      case 'filesize':
      case 'duration':
        return withoutUnit(value.literal);
      case 'binary': {
        const pairs = value.literal.slice(3).match(/\w\w/g) ?? [];
        return `[${pairs.map((pair) => parseInt(pair, 16)).join(', ')}]`;
      }
      default:
        return JSON.stringify(value.literal);
    }
  },
};

/** `to nuon` writes every size in bytes, and every duration in nanoseconds. */
export const withoutUnit = (literal: string): string => literal.replace(/(b|ns)$/, '');

/** With `spread`, each item or field of the outermost value gets a line. */
function write(value: Value, notation: Notation, spread = false): string {
  const enclose = (open: string, parts: string[], close: string): string =>
    spread && parts.length > 0
      ? `${open}\n  ${parts.join(',\n  ')}\n${close}`
      : open + parts.join(', ') + close;
  if (value.type === 'list')
    return enclose(
      '[',
      value.items.map((item) => write(item, notation)),
      ']',
    );
  if (value.type !== 'record') return notation.scalar(value);
  const fields = value.fields.map(
    ([name, field]) => `${notation.key(name)}: ${write(field, notation)}`,
  );
  return enclose('{', fields, '}');
}

export const toInlineNuon = (value: Value): string => write(value, NUON);

export const toNuon = (value: Value): string => `${write(value, NUON, true)}\n`;

/** Types that JSON lacks become what `to json` makes of them. */
export const toJson = (value: Value): string => `${write(value, JSON_NOTATION, true)}\n`;
