import { unlessMalformed } from '../nu/lexer';
import { LineIndex } from '../nu/lines';
import { isOutputComment } from '../nu/output-comments';
import { splitStatements, type Statement } from '../nu/statements';

/** Statements that share one output. Lines count from 0. */
export interface Paragraph {
  start: number;
  last: Statement;
  /** Its output goes after this line. */
  endLine: number;
}

export interface Outline {
  paragraphs: Paragraph[];
  /** Whether a line is no part of a statement, as one inside a string would be. */
  isOutside: (line: number) => boolean;
}

/** As in numd, a blank line ends a paragraph. So does an output that is there already. */
export function outlineOf(code: string): Outline {
  const [lines, index] = [code.split('\n'), new LineIndex(code)];
  const inside = new Set<number>();
  const paragraphs: Paragraph[] = [];
  const divides = (line?: string): boolean => !line?.trim() || isOutputComment(line);
  for (const statement of unlessMalformed(() => splitStatements(code)) ?? []) {
    const [first, last] = [index.lineAt(statement.start) - 1, index.lineAt(statement.end - 1) - 1];
    for (let line = first; line <= last; line++) inside.add(line);
    const current = paragraphs.at(-1);
    if (current && !lines.slice(current.endLine + 1, first).some(divides))
      Object.assign(current, { last: statement, endLine: last });
    else paragraphs.push({ start: statement.start, last: statement, endLine: last });
  }
  for (const paragraph of paragraphs)
    while (!divides(lines[paragraph.endLine + 1])) paragraph.endLine++;
  return { paragraphs, isOutside: (line) => !inside.has(line) };
}
