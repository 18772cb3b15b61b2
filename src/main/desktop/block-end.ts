import type { BlockRule } from '../../shared/run-request';
import { groupBlocks } from '../nu/blocks';
import { NuSyntaxError } from '../nu/lexer';
import { splitStatements } from '../nu/statements';

/** The last line of the block that `line` is in. Between blocks, or in a half-written script, `line` itself. */
export function blockEnd(text: string, line: number, rule?: BlockRule): number {
  try {
    const around = groupBlocks(text, splitStatements(text), rule).findLast(
      ({ block }) => block.startLine <= line,
    );
    return Math.max(line, around?.block.endLine ?? line);
  } catch (error) {
    if (error instanceof NuSyntaxError) return line;
    throw error;
  }
}
