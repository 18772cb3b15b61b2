import { NuSyntaxError } from './lexer';
import { type Nuon, parseNuon } from './nuon';
import { scalarType } from './scalars';
import { quote } from './strings';

export function keyLiteral(name: string): string {
  return /^[a-z_][\w-]*$/i.test(name) && !scalarType(name) ? name : quote(name);
}

/** A record of strings on one line. Fields that are undefined are left out. */
export function inlineRecord(fields: Record<string, string | undefined>): string {
  const present = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : `${keyLiteral(name)}: ${quote(value)}`,
  );
  return `{ ${present.join(', ')} }`;
}

const indented = (literal: string, indent: string): string =>
  literal.replaceAll('\n', `\n${indent}`);

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1))?.[0] ?? '';
}

type NuonRecord = Nuon & { type: 'record' };

/** How a text is laid out, so that what is added looks the same. */
interface Style {
  indent: string;
  /** What ends a field that has a line to itself. */
  comma: string;
}

function styleOf(text: string): Style {
  return {
    indent: /^[ \t]+(?=[^\s#])/m.exec(text)?.[0] ?? '  ',
    comma: /^[^#\n]*,[ \t]*(#.*)?\r?\n\s*\}/m.test(text) ? ',' : '',
  };
}

function nested([name, ...deeper]: string[], literal: string, style: Style): string {
  if (name === undefined) return literal;
  const value = indented(nested(deeper, literal, style), style.indent);
  return `{\n${style.indent}${keyLiteral(name)}: ${value}${style.comma}\n}`;
}

/** Where each field's name begins. */
function keyStarts(text: string, record: NuonRecord): number[] {
  const ends = [...record.fields.values()].map(({ end }) => end);
  return [record.start + 1, ...ends]
    .slice(0, -1)
    .map((from) => from + (/^(?:[\s,]|#.*)*/.exec(text.slice(from))?.[0].length ?? 0));
}

function appendField(text: string, record: NuonRecord, field: string, style: Style): string {
  const outer = indentAt(text, record.start);
  const upToLast = text.slice(0, record.end - 1).trimEnd();
  const lastKey = keyStarts(text, record).at(-1);
  if (lastKey !== undefined && !text.slice(record.start, record.end).includes('\n'))
    return `${upToLast.replace(/,$/, '')}, ${indented(field, outer)}${text.slice(upToLast.length)}`;
  const hasOwnLine = lastKey !== undefined && text.slice(record.start, lastKey).includes('\n');
  const inner = hasOwnLine ? indentAt(text, lastKey) : outer + style.indent;
  const line = `${inner}${indented(field, inner)}${style.comma}\n`;
  const closingLine = text.lastIndexOf('\n', record.end - 1) + 1;
  return closingLine > upToLast.length
    ? text.slice(0, closingLine) + line + text.slice(closingLine)
    : `${upToLast}\n${line}${outer}${text.slice(record.end - 1)}`;
}

/** Gives `edit` a text whose lines all end in CRLF with plain line feeds, and puts the CRLF back. */
function keepingLineEnds(text: string, edit: (text: string) => string): string {
  const isCrlf = text.includes('\r\n') && !/(?<!\r)\n/.test(text);
  return isCrlf ? edit(text.replaceAll('\r\n', '\n')).replaceAll('\n', '\r\n') : edit(text);
}

function withField(text: string, path: string[], literal: string): string {
  const style = styleOf(text);
  let value = parseNuon(text);
  if (value.type === 'nothing' && value.end === 0)
    return [text.trimEnd(), nested(path, literal, style)].filter(Boolean).join('\n');
  for (const [depth, name] of path.entries()) {
    if (value.type !== 'record') throw new NuSyntaxError('expected a record', value.start);
    const field = value.fields.get(name);
    if (!field) {
      const added = `${keyLiteral(name)}: ${nested(path.slice(depth + 1), literal, style)}`;
      return appendField(text, value, added, style);
    }
    value = field;
  }
  return (
    text.slice(0, value.start) +
    indented(literal, indentAt(text, value.start)) +
    text.slice(value.end)
  );
}

/** Sets the field at `path` to `literal`, adding records on the way. All else stays as it was written. */
export function setField(text: string, path: string[], literal: string): string {
  return keepingLineEnds(text, (plain) => withField(plain, path, literal));
}

function valueAt(text: string, path: string[]): Nuon | undefined {
  return path.reduce<Nuon | undefined>(
    (value, name) => (value?.type === 'record' ? value.fields.get(name) : undefined),
    parseNuon(text),
  );
}

function cutField(text: string, record: NuonRecord, name: string, end: number): string {
  const index = [...record.fields.keys()].indexOf(name);
  const before = text.slice(0, keyStarts(text, record)[index]);
  const after = text.slice(end).replace(/^[ \t]*,/, '');
  const restOfLine = /^[ \t]*(#[^\n]*)?\r?\n/.exec(after)?.[0];
  if (restOfLine !== undefined && /\n[ \t]*$/.test(before))
    return before.replace(/[ \t]*$/, '') + after.slice(restOfLine.length);
  return index === record.fields.size - 1
    ? before.replace(/,?[ \t]*$/, '') + after
    : before + after.replace(/^[ \t]+/, '');
}

/**
 * Removes the field at `path`, with its lines if it has them to itself. A record that is left with
 * nothing in it, not even a comment, goes too.
 */
export function removeField(text: string, path: string[]): string {
  const [name = '', outer] = [path.at(-1), path.slice(0, -1)];
  const record = valueAt(text, outer);
  const field = record?.type === 'record' && record.fields.get(name);
  if (!field) return text;
  const result = cutField(text, record, name, field.end);
  const { start = 0, end = 0 } = valueAt(result, outer) ?? {};
  const isEmpty = /^\{[\s,]*\}$/.test(result.slice(start, end));
  return isEmpty && outer.length > 0 ? removeField(result, outer) : result;
}
