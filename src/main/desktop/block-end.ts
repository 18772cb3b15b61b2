import type { BlockRule } from '../../shared/run-request';
import { groupBlocks } from '../nu/blocks';
import { unlessMalformed } from '../nu/lexer';
import { splitStatements } from '../nu/statements';

/** The last line of the block that `line` is in. Between blocks, or in a half-written script, `line` itself. */
export function blockEnd(text: string, line: number, rule?: BlockRule): number {
  const blocks = unlessMalformed(() => groupBlocks(text, splitStatements(text), rule));
  const around = blocks?.findLast(({ block }) => block.startLine <= line);
  return Math.max(line, around?.block.endLine ?? line);
}
