import type { Block } from '../../shared/profile';
import { LineIndex } from './lines';
import type { Statement } from './statements';

const LABEL_LENGTH = 60;

export interface StatementBlock extends Block {
  first: Statement;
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

/**
 * Groups statements into blocks at the blank lines between them. A block takes in the comments
 * that touch it. `apart` is a statement that the caller will show as a block of its own.
 */
export function groupBlocks(
  source: string,
  statements: Statement[],
  apart?: Statement,
): StatementBlock[] {
  const lines = new LineIndex(source);
  const blocks: StatementBlock[] = [];
  let current: StatementBlock | undefined;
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

    if (current && blankLine === undefined && statement !== apart && previous !== apart) {
      current.endLine = endLine;
      return;
    }
    const code = source.slice(statement.tokens[0]?.start, statement.end);
    const label = labelFor(code.split('\n', 1)[0] ?? '');
    current = {
      kind: 'statements',
      label,
      startLine,
      endLine,
      first: statement,
      previous,
      blankLine,
    };
    blocks.push(current);
  });
  return blocks;
}
