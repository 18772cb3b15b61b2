import type { ScalarType, Value } from '../../shared/value';
import { endOfLine, NuSyntaxError, scanWord, type Span } from './lexer';
import { isMalformedNumber, scalarType } from './scalars';
import { quote, unquote } from './strings';

export const MAX_NUON_DEPTH = 100;

/** Values keep their place in the text, so that one can be edited and the rest left alone. */
export type Nuon = Span &
  (
    | { type: ScalarType; literal: string }
    | { type: 'string'; value: string }
    | { type: 'list'; items: Nuon[] }
    | { type: 'record'; fields: Map<string, Nuon> }
  );

interface Word extends Span {
  text: string;
}

/** Reads the words between two offsets, passing over whitespace, comments and `separators`. */
class WordReader {
  private at: number;
  private readonly source: string;

  constructor(
    source: string,
    { start, end }: Span,
    private readonly separators: string,
  ) {
    this.at = start;
    this.source = source.slice(0, end);
  }

  /** A character of `punctuation` ends a word, and is a word by itself. */
  next(punctuation: string): Word | undefined {
    const { source } = this;
    for (; this.at < source.length; this.at++) {
      const char = source.charAt(this.at);
      if (char === '#') this.at = endOfLine(source, this.at);
      else if (!` \t\r\n${this.separators}`.includes(char)) {
        const start = this.at;
        this.at = Math.max(
          scanWord(source, start, punctuation + this.separators, MAX_NUON_DEPTH),
          start + 1,
        );
        return { start, end: this.at, text: source.slice(start, this.at) };
      }
    }
    return undefined;
  }

  rest(punctuation: string): Word[] {
    const words: Word[] = [];
    for (let word = this.next(punctuation); word; word = this.next(punctuation)) words.push(word);
    return words;
  }
}

const inside = ({ start, end }: Span): Span => ({ start: start + 1, end: end - 1 });
const isQuoted = (text: string): boolean => /^(["'`]|r#+')/.test(text);

function readString({ text, start }: Word): string {
  if (isQuoted(text)) {
    const value = unquote(text, start);
    if (value === text) throw new NuSyntaxError('there is text after the closing quote', start);
    return value;
  }
  if (/^\$|\(/.test(text)) throw new NuSyntaxError(`${text} is code, not data`, start);
  return text;
}

function addField(fields: Map<string, Nuon>, name: string, value: Nuon, offset: number): void {
  if (fields.has(name)) throw new NuSyntaxError(`the field ${name} is given twice`, offset);
  fields.set(name, value);
}

function readRecord(source: string, word: Word): Nuon {
  const reader = new WordReader(source, inside(word), ',');
  const fields = new Map<string, Nuon>();
  for (let key = reader.next(':|;'); key; key = reader.next(':|;')) {
    const colon = reader.next(':');
    const valueWord = reader.next('|;');
    if (colon?.text !== ':' || !valueWord || /^([:|;[{]|(true|false|null)$)/.test(key.text)) {
      throw new NuSyntaxError('expected a field, as in {name: value}', key.start);
    }
    const value = readValue(source, valueWord);
    if (value.type === 'string' && !isQuoted(valueWord.text) && /[:|;]/.test(value.value)) {
      throw new NuSyntaxError(`${valueWord.text} needs quotes`, valueWord.start);
    }
    addField(fields, readString(key), value, key.start);
  }
  return { type: 'record', start: word.start, end: word.end, fields };
}

function tableRows(header: Nuon[], rows: Nuon[]): Nuon[] {
  return rows.map((row) => {
    if (row.type !== 'list' || row.items.length !== header.length) {
      throw new NuSyntaxError(
        `this row needs ${header.length} cells, as its header has`,
        row.start,
      );
    }
    const fields = new Map<string, Nuon>();
    row.items.forEach((cell, index) => {
      const column = header[index];
      if (column?.type !== 'string')
        throw new NuSyntaxError('a column name must be a string', column?.start ?? 0);
      addField(fields, column.value, cell, column.start);
    });
    return { type: 'record', start: row.start, end: row.end, fields };
  });
}

function readList(source: string, word: Word): Nuon {
  const words = new WordReader(source, inside(word), ',|').rest(';');
  const read = (some: Word[]): Nuon[] => some.map((item) => readValue(source, item));
  const spread = words.find(({ text }) => /^\.\.\.[[$(]/.test(text));
  if (spread) throw new NuSyntaxError(`${spread.text} is code, not data`, spread.start);
  const semicolon = words.findIndex(({ text }) => text === ';');
  // Outside a table's header, Nushell ignores whatever follows a semicolon.
  let items = read(semicolon < 0 ? words : words.slice(0, semicolon));
  if (semicolon === 1 && items[0]?.type === 'list' && words.length > 2) {
    items = tableRows(items[0].items, read(words.slice(2)));
  }
  return { type: 'list', start: word.start, end: word.end, items };
}

function readValue(source: string, word: Word): Nuon {
  const { start, end, text } = word;
  if (/^[[{]/.test(text)) {
    if (text.startsWith('[') && text.endsWith(']')) return readList(source, word);
    if (text.startsWith('{') && text.endsWith('}')) return readRecord(source, word);
    throw new NuSyntaxError('there is text after the closing bracket', start);
  }
  const type = scalarType(text);
  if (type) return { type, start, end, literal: text };
  if (isMalformedNumber(text))
    throw new NuSyntaxError(`${text} is not a number, so it needs quotes`, start);
  return { type: 'string', start, end, value: readString(word) };
}

/** Reads what `from nuon` reads. Throws a NuSyntaxError. */
export function parseNuon(source: string): Nuon {
  const [word, extra] = new WordReader(source, { start: 0, end: source.length }, ';').rest('|');
  if (!word) return { type: 'nothing', start: 0, end: 0, literal: 'null' };
  if (extra) throw new NuSyntaxError('expected one value only', extra.start);
  const value = readValue(source, word);
  if (value.type === 'string' && !/^(["'-]|r#)/.test(word.text)) {
    throw new NuSyntaxError(`${word.text} needs quotes`, word.start);
  }
  return value;
}

/** Writes a value as code. Strings are quoted afresh, so nothing in the result can run. */
export function toLiteral(value: Nuon): string {
  switch (value.type) {
    case 'string':
      return quote(value.value);
    case 'list':
      return `[${value.items.map(toLiteral).join(', ')}]`;
    case 'record':
      return `{${[...value.fields].map(([name, field]) => `${quote(name)}: ${toLiteral(field)}`).join(', ')}}`;
    default:
      return value.literal;
  }
}

/** A value as JSON would hold it. Sizes, durations and the like stay as they were written. */
export function toPlain(value: Nuon): unknown {
  switch (value.type) {
    case 'nothing':
      return null;
    case 'bool':
      return value.literal === 'true';
    case 'int':
    case 'float':
      return Number(value.literal.replaceAll('_', '').replace(/inf(inity)?/i, 'Infinity'));
    case 'string':
      return value.value;
    case 'list':
      return value.items.map(toPlain);
    case 'record':
      return Object.fromEntries([...value.fields].map(([name, field]) => [name, toPlain(field)]));
    default:
      return value.literal;
  }
}

/** A value without its place in the text, in a form that crosses IPC. */
export function toValue(value: Nuon): Value {
  switch (value.type) {
    case 'string':
      return { type: 'string', value: value.value };
    case 'list':
      return { type: 'list', items: value.items.map(toValue) };
    case 'record':
      return {
        type: 'record',
        fields: [...value.fields].map(([name, field]) => [name, toValue(field)]),
      };
    default:
      return { type: value.type, literal: value.literal };
  }
}
