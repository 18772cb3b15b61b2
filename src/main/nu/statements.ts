import { type Span, type Token, tokenize } from './lexer';

export interface Statement extends Span {
  /** Its words and pipes, after any attributes. */
  tokens: Token[];
}

/**
 * The pipelines of one level of nesting. A pipe joins across blank lines here, although it does
 * not in Nushell, because anything put between the two halves would change their meaning.
 */
export function splitStatements(
  source: string,
  span: Span = { start: 0, end: source.length },
): Statement[] {
  const statements: Statement[] = [];
  let separator: 'newline' | 'semicolon' | undefined = 'semicolon';
  for (const token of tokenize(source, span)) {
    if (token.kind === 'comment') continue;
    if (token.kind === 'newline' || token.kind === 'semicolon') {
      if (separator !== 'semicolon') separator = token.kind;
      continue;
    }
    const current = statements.at(-1);
    const piped = token.kind === 'pipe' || current?.tokens.at(-1)?.kind === 'pipe';
    if (current && (!separator || (piped && separator === 'newline'))) {
      current.tokens.push(token);
      current.end = token.end;
    } else if (current?.tokens[0]?.text.startsWith('@')) {
      current.tokens = [token];
      current.end = token.end;
    } else {
      statements.push({ start: token.start, end: token.end, tokens: [token] });
    }
    separator = undefined;
  }
  return statements;
}

/** A statement's words without a leading `export`. */
export function wordsOf(statement: Statement): Token[] {
  const { tokens } = statement;
  return tokens[0]?.text === 'export' ? tokens.slice(1) : tokens;
}

/** The inside of a word that is one `{…}` or `(…)`. */
export function innerSpan(word: Token): Span | undefined {
  return /^(\{.*\}|\(.*\))$/s.test(word.text)
    ? { start: word.start + 1, end: word.end - 1 }
    : undefined;
}
