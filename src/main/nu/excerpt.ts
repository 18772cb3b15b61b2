import type { Excerpt } from '../../shared/run-request';
import { type Span, unlessMalformed } from './lexer';
import { LineIndex } from './lines';
import { assignedVariable, canBePiped, definedName, isDeclaration } from './statement-kinds';
import { splitStatements, type Statement } from './statements';

const isMain = (statement: Statement): boolean => /^main( |$)/.test(definedName(statement) ?? '');

/** The statements before a selection that set the variables which it reads, and those which they read. */
function settersFor(source: string, selection: Span, before: Statement[]): Statement[] {
  let needed = source.slice(selection.start, selection.end);
  return before.toReversed().filter((statement) => {
    const variable = assignedVariable(statement);
    const isNeeded =
      variable !== undefined && new RegExp(`\\$${variable}(?![\\p{L}\\w])`, 'u').test(needed);
    if (isNeeded) needed += ` ${source.slice(statement.start, statement.end)}`;
    return isNeeded;
  });
}

/** The wanted part, and what before it that needs. */
function wantedSpans(source: string, statements: Statement[], excerpt: Excerpt): Span[] {
  if (excerpt.kind === 'selection') {
    const before = statements.filter(({ end }) => end <= excerpt.start);
    return [
      excerpt,
      ...before.filter((statement) => isDeclaration(statement) && !isMain(statement)),
      ...settersFor(source, excerpt, before),
    ];
  }
  const lines = new LineIndex(source);
  const reached = statements.filter(({ start }) => lines.lineAt(start) <= excerpt.line);
  const last = reached.at(-1);
  // Main runs after all else.
  return last && isMain(last)
    ? [{ start: 0, end: source.length }]
    : reached.filter((statement) => !isMain(statement));
}

/** A command can be called above its definition. */
function laterDefinitions(source: string, kept: string, candidates: Statement[]): Statement[] {
  const called = candidates.filter(
    (statement) => kept.includes(definedName(statement) ?? '\0') && !isMain(statement),
  );
  if (called.length === 0) return [];
  const bodies = called.map(({ start, end }) => source.slice(start, end)).join(' ');
  return [
    ...called,
    ...laterDefinitions(
      source,
      bodies,
      candidates.filter((statement) => !called.includes(statement)),
    ),
  ];
}

function keepOnly(source: string, spans: Span[], from = 0): string {
  let [result, copied] = ['', from];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    result +=
      source
        .slice(copied, start)
        .replace(/[^\r\n;]/g, ' ')
        .replace(/ +(?=\r?\n)/g, '') + source.slice(start, end);
    copied = end;
  }
  return result;
}

function statementsOf(source: string): Statement[] | undefined {
  return unlessMalformed(() => splitStatements(source));
}

/** The script with all but a part blanked out, so that what is left keeps its lines and columns. */
export function excerptOf(source: string, excerpt: Excerpt): string {
  const statements = statementsOf(source);
  // A selection can run although the rest is half-written.
  if (!statements && excerpt.kind === 'through') return source;
  const spans = wantedSpans(source, statements ?? [], excerpt);
  const end = Math.max(0, ...spans.map((span) => span.end));
  const kept = keepOnly(source, spans);
  const later = laterDefinitions(
    source,
    kept,
    statements?.filter(({ start }) => start >= end) ?? [],
  );
  const last = statementsOf(kept)?.at(-1);
  if (later.length === 0 || !last) return `${kept}\n`;
  // The definitions now come last, and Nushell prints only the last value.
  const printed = canBePiped(last)
    ? `${kept.slice(0, last.end)} | print${kept.slice(last.end)}`
    : kept;
  return `${printed}${keepOnly(source, later, end)}\n`;
}
