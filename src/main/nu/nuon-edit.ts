import { NuSyntaxError } from './lexer';
import { type Nuon, parseNuon } from './nuon';
import { scalarType } from './scalars';
import { quote } from './strings';

const INDENT = '  ';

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

function nested([name, ...deeper]: string[], literal: string): string {
  return name === undefined
    ? literal
    : `{\n${INDENT}${keyLiteral(name)}: ${indented(nested(deeper, literal), INDENT)}\n}`;
}

function appendField(text: string, record: Nuon & { type: 'record' }, field: string): string {
  const outer = indentAt(text, record.start);
  const upToLast = text.slice(0, record.end - 1).trimEnd();
  const isOnOneLine =
    record.fields.size > 0 && !text.slice(record.start, record.end).includes('\n');
  if (isOnOneLine)
    return `${upToLast.replace(/,$/, '')}, ${indented(field, outer)}${text.slice(upToLast.length)}`;
  return `${upToLast}\n${outer}${INDENT}${indented(field, outer + INDENT)}\n${outer}${text.slice(record.end - 1)}`;
}

/** Sets the field at `path` to `literal`, adding records on the way. All else stays as it was written. */
export function setField(text: string, path: string[], literal: string): string {
  let value = parseNuon(text);
  if (value.type === 'nothing' && value.end === 0)
    return [text.trimEnd(), nested(path, literal)].filter(Boolean).join('\n');
  for (const [depth, name] of path.entries()) {
    if (value.type !== 'record') throw new NuSyntaxError('expected a record', value.start);
    const field = value.fields.get(name);
    if (!field)
      return appendField(
        text,
        value,
        `${keyLiteral(name)}: ${nested(path.slice(depth + 1), literal)}`,
      );
    value = field;
  }
  return (
    text.slice(0, value.start) +
    indented(literal, indentAt(text, value.start)) +
    text.slice(value.end)
  );
}
