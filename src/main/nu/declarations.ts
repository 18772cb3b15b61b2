import { type Span, unlessMalformed } from './lexer';
import { innerSpan, splitStatements, type Statement, wordsOf } from './statements';
import { unquote } from './strings';

const KINDS = {
  def: 'command',
  'def-env': 'command',
  extern: 'command',
  alias: 'alias',
  const: 'constant',
  module: 'module',
} as const;
const MAX_MODULE_DEPTH = 20;
const MODULE_KEYWORDS = new Set([...Object.keys(KINDS), 'use', 'export-env']);

export interface Declaration {
  kind: (typeof KINDS)[keyof typeof KINDS];
  name: string;
  /** The inline modules around it, the outermost first. */
  within: string[];
  isExported: boolean;
  offset: number;
}

function statementsIn(source: string, span?: Span): Statement[] {
  return unlessMalformed(() => splitStatements(source, span)) ?? [];
}

/** Where things are declared. What they are is for Nushell to say. */
export function findDeclarations(
  source: string,
  span?: Span,
  within: string[] = [],
): Declaration[] {
  return statementsIn(source, span).flatMap((statement) => {
    const [keyword, ...words] = wordsOf(statement);
    const nameWord = words.find(({ text }) => !text.startsWith('--'));
    if (!keyword || !nameWord || !Object.hasOwn(KINDS, keyword.text)) return [];
    const kind = KINDS[keyword.text as keyof typeof KINDS];
    const name = nameWord.text.includes('\\')
      ? nameWord.text
      : unquote(nameWord.text).replace(kind === 'constant' ? /^\$|:.*/g : /\[.*/s, '');
    const declaration = {
      kind,
      name,
      within,
      isExported: statement.tokens[0] !== keyword,
      offset: keyword.start,
    };
    const body = kind === 'module' && words[1] ? innerSpan(words[1]) : undefined;
    return [
      declaration,
      ...(body && within.length < MAX_MODULE_DEPTH
        ? findDeclarations(source, body, [...within, name])
        : []),
    ];
  });
}

/** Whether a file is a module: it exports something, and holds nothing but declarations. */
export function isImportable(source: string): boolean {
  const statements = statementsIn(source);
  return (
    statements.length === 0 ||
    (statements.some(({ tokens }) => tokens[0]?.text.startsWith('export')) &&
      statements.every((statement) => MODULE_KEYWORDS.has(wordsOf(statement)[0]?.text ?? '')))
  );
}
