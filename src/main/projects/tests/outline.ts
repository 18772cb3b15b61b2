import { type Span, type Token, tokenize, unlessMalformed } from '../../nu/lexer';
import { unquote } from '../../nu/strings';

/** A statement with what is written above it. */
export interface Item {
  /** Without a leading `export`. */
  words: [Token, ...Token[]];
  isExported: boolean;
  /** The words of each attribute, from its `@name` on. */
  attributes: Token[][];
  /** The comment lines that touch it, without their `#`. */
  comments: string[];
}

export interface Definition extends Item {
  name: string;
}

function firstLineOf(text: string, offset: number): Token[] {
  const words = (text.split('\n', 1)[0] ?? '').matchAll(/"[^"]*"|'[^']*'|`[^`]*`|\S+/g);
  const tokens = [...words].map(({ 0: word, index }): Token => {
    return { kind: 'word', text: word, start: offset + index, end: offset + index + word.length };
  });
  return [...tokens, { kind: 'newline', text: '\n', start: offset, end: offset }];
}

/** An unclosed bracket must not hide a file's tests, so such a file is read a definition at a time. */
function tolerantTokens(source: string, span: Span): Token[] {
  const whole = unlessMalformed(() => tokenize(source, span));
  if (whole) return whole;
  let end = span.start;
  const parts = source.slice(span.start, span.end).split(/^(?=export |def |[@#])/m);
  return parts.flatMap((part) => {
    const start = end;
    end += part.length;
    return unlessMalformed(() => tokenize(source, { start, end })) ?? firstLineOf(part, start);
  });
}

/** The statements of one level, line by line. */
export function outlineOf(source: string, span: Span = { start: 0, end: source.length }): Item[] {
  const items: Item[] = [];
  let line: Token[] = [];
  let attributes: Token[][] = [];
  let comments: string[] = [];
  function endLine(): void {
    const isExported = line[0]?.text === 'export';
    const [first, ...rest] = line.slice(Number(isExported));
    if (first?.text.startsWith('@')) attributes.push(line);
    else if (first) {
      items.push({ words: [first, ...rest], isExported, attributes, comments });
      [attributes, comments] = [[], []];
    }
    line = [];
  }
  let previous: Token | undefined;
  for (const token of tolerantTokens(source, span)) {
    if (token.kind === 'newline' && previous?.kind === 'newline') comments = [];
    if (token.kind === 'newline' || token.kind === 'semicolon') endLine();
    else if (token.kind !== 'comment') line.push(token);
    else if (line.length === 0) comments.push(token.text.slice(1).trim());
    previous = token;
  }
  endLine();
  return items;
}

export function textOf(word: string): string {
  try {
    return unquote(word);
  } catch {
    // A bad escape is for Nushell to report.
    return word;
  }
}

export function definitionsIn(items: Item[]): Definition[] {
  return items.flatMap((item) => {
    const [keyword, ...rest] = item.words;
    const word = rest.find(({ text }) => !text.startsWith('--'))?.text;
    if (keyword.text !== 'def' || word === undefined) return [];
    return [{ ...item, name: textOf(/^["'`]/.test(word) ? word : word.replace(/\[.*/s, '')) }];
  });
}
