import type { ReplEntry } from '../../shared/repl-entries';
import { lineEndAt } from './edits';
import { unlessMalformed } from './lexer';
import { toOutputComments } from './output-comments';
import { leavesNoValue } from './statement-kinds';
import { splitStatements } from './statements';

/** What was typed, with a capture point in place of `embed-add`. */
function entryText({ code, output }: ReplEntry): string {
  if (output !== undefined) return [`${code} | print $in`, ...toOutputComments(output)].join('\n');
  const last = unlessMalformed(() => splitStatements(code))?.at(-1);
  if (!last || leavesNoValue(last) || /\|\s*print\b[^|]*$/.test(code)) return code;
  return `${code.slice(0, last.end)} | print $in`;
}

export function appendEntries(source: string, entries: ReplEntry[]): string {
  const gap = /(^|\n\r?\n)$/.test(source) ? '' : source.endsWith('\n') ? '\n' : '\n\n';
  const added = `${gap}${entries.map(entryText).join('\n\n')}\n`;
  return source + added.replaceAll('\n', lineEndAt(source, 0));
}
