import { TidepoolError } from '../../shared/errors';
import type { Block } from '../../shared/profile';
import type { BlockRule } from '../../shared/run-request';
import type { Span } from './lexer';
import { LineIndex } from './lines';
import type { Statement } from './statements';

const LABEL_LENGTH = 60;
const CODE_LENGTH = 4000;

export interface StatementBlock {
  block: Block;
  first: Statement;
  last: Statement;
  /** The statement that stands before `first` in the script. */
  previous?: Statement;
  /** The last blank line between `previous` and `first`. */
  blankLine?: number;
}

export function labelFor(code: string): string {
  const characters = [
    ...code
      .trim()
      .slice(0, 4 * LABEL_LENGTH)
      .replace(/\s+/g, ' '),
  ];
  if (characters.length <= LABEL_LENGTH) return characters.join('');
  return `${characters.slice(0, LABEL_LENGTH - 1).join('')}…`;
}

function matchesOf(source: string, pattern: string): Span[] {
  try {
    return [...source.matchAll(new RegExp(pattern, 'gm'))].map(({ index, 0: text }) => ({
      start: index,
      end: index + text.length,
    }));
  } catch (error) {
    throw new TidepoolError(
      'usage',
      `The pattern for blocks is wrong. ${(error as Error).message}.`,
    );
  }
}

/**
 * Groups statements into blocks. A block takes in the comments that touch it. A pattern divides where
 * it matches between two statements, or at the start of one. `apart` is a statement that the caller
 * will show as a block of its own.
 */
export function groupBlocks(
  source: string,
  statements: Statement[],
  rule: BlockRule = 'blank-line',
  apart?: Statement,
): StatementBlock[] {
  const lines = new LineIndex(source);
  const matches = typeof rule === 'object' ? matchesOf(source, rule.pattern) : undefined;
  const groups: StatementBlock[] = [];
  statements.forEach((statement, index) => {
    const previous = statements[index - 1];
    const next = statements[index + 1];
    const floor = previous ? lines.lineAt(previous.end - 1) : 0;
    const ceiling = next ? lines.lineAt(next.start) : lines.count + 1;

    let startLine = lines.lineAt(statement.start);
    while (startLine - 1 > floor && !lines.isBlank(startLine - 1)) startLine--;
    const blankLine = startLine - 1 > floor ? startLine - 1 : undefined;

    const lastCodeLine = lines.lineAt(statement.end - 1);
    let endLine = lastCodeLine;
    while (endLine + 1 < ceiling && !lines.isBlank(endLine + 1)) endLine++;
    // Comments that touch the next statement are that statement's.
    if (next && endLine + 1 >= ceiling) endLine = lastCodeLine;

    const isDivided = matches
      ? matches.some(({ start, end }) => start <= statement.start && end > (previous?.end ?? 0))
      : rule === 'statement' || blankLine !== undefined;
    let group = groups.at(-1);
    if (!group || isDivided || statement === apart || previous === apart) {
      const [firstLine = ''] = source
        .slice(statement.tokens[0]?.start, statement.end)
        .split('\n', 1);
      const block: Block = { kind: 'statements', label: labelFor(firstLine), startLine, endLine };
      groups.push((group = { block, first: statement, last: statement, previous, blankLine }));
    }
    group.last = statement;
    group.block.endLine = endLine;
    group.block.code = source.slice(
      group.first.start,
      Math.min(statement.end, group.first.start + CODE_LENGTH),
    );
  });
  return groups;
}
