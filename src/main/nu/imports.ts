import { NuSyntaxError, type Span, type Token } from './lexer';
import { innerSpan, splitStatements, type Statement, wordsOf } from './statements';
import { unquote } from './strings';

const MAX_DEPTH = 100;

/** The word after `use`, `source` and their like. */
export interface Import extends Span {
  /** The file or module that it names; undefined where Nushell has to work that out. */
  target?: string;
}

function importedWord(statement: Statement): Token | undefined {
  const words = wordsOf(statement);
  const [keyword, second] = words.map(({ text }) => text);
  if (keyword === 'use' || keyword === 'source' || keyword === 'source-env') return words[1];
  if (keyword === 'module' && words.length === 2) return words[1];
  if (keyword === 'overlay' && second === 'use') {
    return words.slice(2).find(({ text }) => !text.startsWith('-'));
  }
  return undefined;
}

function collect(source: string, span: Span, depth: number, imports: Import[]): void {
  try {
    for (const statement of splitStatements(source, span)) {
      const word = importedWord(statement);
      if (word) {
        const target = /^[$(]/.test(word.text) ? undefined : unquote(word.text);
        imports.push({ start: word.start, end: word.end, target });
      }
      for (const token of statement.tokens) {
        const inside = innerSpan(token);
        if (inside && depth < MAX_DEPTH && /use|source|module/.test(token.text)) {
          collect(source, afterParameters(source, inside), depth + 1, imports);
        }
      }
    }
  } catch (error) {
    // Nushell will report it, and better.
    if (!(error instanceof NuSyntaxError)) throw error;
  }
}

function afterParameters(source: string, { start, end }: Span): Span {
  const parameters = /^\s*\|[^|]*\|/.exec(source.slice(start, end));
  return { start: start + (parameters?.[0].length ?? 0), end };
}

/** What a script imports, at any depth of its blocks. */
export function findImports(source: string): Import[] {
  const imports: Import[] = [];
  if (/use|source|module/.test(source))
    collect(source, { start: 0, end: source.length }, 0, imports);
  return imports;
}

/** Words in `const` statements and computed imports: the parts that a computed path may be built of. */
export function findPathParts(source: string): string[] {
  const constants =
    source.match(/^\s*(export\s+)?const\s[^=]*=\s*(\[[^\]]*\]|\([^)]*\)|.*)/gm) ?? [];
  const computed = findImports(source)
    .filter(({ target }) => target === undefined)
    .map(({ start, end }) => source.slice(start, end));
  const text = [...constants, ...computed].join('\n');
  const quoted = [...text.matchAll(/(["'`])(.*?)\1/g)].map((match) => match[2] ?? '');
  const bare = text.split(/[\s"'`()[\]|,]+/).map((word) => word.replace(/^\//, ''));
  return [...new Set([...quoted, ...bare])].filter(Boolean);
}
