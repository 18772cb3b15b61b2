/** Offsets count UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A word is whole even where it holds spaces and lines, inside brackets or quotes. */
export interface Token extends Span {
  kind: 'word' | 'pipe' | 'semicolon' | 'newline' | 'comment';
  text: string;
}

export class NuSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Undefined if what `read` reads is not valid Nushell, as half-written code often is not. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NuSyntaxError) return undefined;
    throw error;
  }
}

const WHITESPACE = ' \t\r\n';
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const REDIRECTING_PIPE = /^(e|err|o\+e|e\+o|out\+err|err\+out)>$/;
const RAW_STRING_OPENER = /r(#+)'/y;

export function endOfLine(source: string, from: number): number {
  const end = source.indexOf('\n', from);
  return end < 0 ? source.length : end;
}

function skipPlainString(source: string, start: number): number {
  const quote = source[start];
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === quote) return at + 1;
    if (source[at] === '\\' && quote === '"') at++;
  }
  throw new NuSyntaxError(`this ${quote} is never closed`, start);
}

/** Since 0.115 the subexpressions of `$"…"` may hold the quote that surrounds them. */
function skipInterpolation(source: string, start: number): number {
  const quote = source[start];
  let depth = 0;
  for (let at = start + 1; at < source.length; at++) {
    const char = source.charAt(at);
    if (depth === 0 && char === quote) return at + 1;
    if (char === '\\' && quote === '"') at++;
    else if (char === '(') depth++;
    else if (char === ')' && depth > 0) depth--;
    else if (depth > 0 && '"\'`'.includes(char)) at = skipPlainString(source, at) - 1;
  }
  throw new NuSyntaxError(`this ${quote} is never closed`, start);
}

export function skipString(source: string, start: number): number {
  if (source[start - 1] !== '$' || source[start] === '`') return skipPlainString(source, start);
  try {
    return skipInterpolation(source, start);
  } catch {
    return skipPlainString(source, start);
  }
}

export function skipRawString(source: string, start: number): number | undefined {
  RAW_STRING_OPENER.lastIndex = start;
  const opener = RAW_STRING_OPENER.exec(source);
  if (!opener) return undefined;
  const closer = `'${opener[1]}`;
  const end = source.indexOf(closer, start + opener[0].length);
  if (end < 0) throw new NuSyntaxError('this raw string is never closed', start);
  return end + closer.length;
}

/** Where the word at `start` ends: at whitespace or one of `stops`, outside brackets and quotes. */
export function scanWord(
  source: string,
  start: number,
  stops: string,
  maxDepth = Infinity,
): number {
  const openers: number[] = [];
  let at = start;
  while (at < source.length) {
    const char = source.charAt(at);
    const opener = openers.at(-1);
    if (opener === undefined && (WHITESPACE.includes(char) || stops.includes(char))) break;
    if (char === '"' || char === "'" || char === '`') {
      at = skipString(source, at);
    } else if (char === '#' && opener !== undefined && WHITESPACE.includes(source.charAt(at - 1))) {
      at = endOfLine(source, at);
    } else if (char === 'r') {
      at = skipRawString(source, at) ?? at + 1;
    } else {
      if (char in CLOSERS) openers.push(at);
      else if (opener !== undefined && char === CLOSERS[source.charAt(opener)]) openers.pop();
      // A stray `]` is an ordinary character to Nushell.
      else if (char === ')' || char === '}') throw new NuSyntaxError(`unexpected ${char}`, at);
      if (openers.length > maxDepth)
        throw new NuSyntaxError(`it is nested more than ${maxDepth} deep`, at);
      at++;
    }
  }
  const unclosed = openers.at(-1);
  if (unclosed !== undefined) {
    throw new NuSyntaxError(`this ${source[unclosed]} is never closed`, unclosed);
  }
  return at;
}

/** The tokens of one level of nesting. */
export function tokenize(source: string, { start, end }: Span): Token[] {
  const text = source.slice(0, end);
  const tokens: Token[] = [];
  for (let at = start; at < end;) {
    const from = at;
    const char = text.charAt(at++);
    let kind: Token['kind'];
    if (char === '\n') kind = 'newline';
    else if (WHITESPACE.includes(char)) continue;
    else if (char === '|') kind = 'pipe';
    else if (char === ';') kind = 'semicolon';
    else if (char === '#') [kind, at] = ['comment', endOfLine(text, from)];
    else {
      [kind, at] = ['word', scanWord(text, from, '|;')];
      if (text[at] === '|' && REDIRECTING_PIPE.test(text.slice(from, at))) {
        [kind, at] = ['pipe', at + 1];
      }
    }
    tokens.push({ kind, start: from, end: at, text: text.slice(from, at) });
  }
  return tokens;
}
