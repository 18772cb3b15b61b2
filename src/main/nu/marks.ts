// Where a mark can stand in a script without changing what the script does.
import type { StatementBlock } from './blocks';
import { type Edit, insertAt } from './edits';
import type { LineIndex } from './lines';
import { canBePiped, definedName, leavesNoValue } from './statement-kinds';
import { innerSpan, type Statement } from './statements';
import { quote } from './strings';

export interface ScriptCall {
  args: string[];
  hasPipelineInput: boolean;
  /** It will be sourced, so it has to print its last value and call its main itself. */
  isSourced?: boolean;
}

/** The command is defined in resources/nu/mark.nu. */
const mark = (index: number): string => `__tidepool_mark ${index}`;

const markAfter = ({ end }: Statement, index: number): Edit => insertAt(end, `; ${mark(index)}`);

/** As Nushell would call it: a plain word is read by its parameter's type, and anything else is text. */
function mainCall(args: string[]): string {
  const ascii = (text: string): string =>
    quote(text).replace(/[^ -~]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
  const words = args.map((arg) => {
    const [, flag = '', value = ''] = /^(--[\w-]+=)?(.*)$/s.exec(arg) ?? [];
    return /^[\w./:=+-]+$/.test(arg) ? arg : flag + ascii(value);
  });
  return ['main', ...words].join(' ');
}

/**
 * A mark after the last statement would swallow the value that Nushell prints for it, and one at
 * the top of main's body would swallow main's input. This picks whichever does no harm.
 */
export function markMain(
  main: Statement,
  last: Statement,
  index: number,
  { args, hasPipelineInput, isSourced }: ScriptCall,
): Edit | undefined {
  if (isSourced) return insertAt(last.end, `; ${mark(index)}; ${mainCall(args)} | __tidepool_show`);
  if (leavesNoValue(last)) return markAfter(last, index);
  const body = main.tokens.at(-1);
  const inside = body && innerSpan(body);
  // A recursive main would start its block over and over.
  if (!inside || hasPipelineInput || /\bmain\b|\$in\b/.test(body.text)) return undefined;
  return insertAt(inside.start, ` ${mark(index)};`);
}

export function markBlock(block: StatementBlock, index: number, lines: LineIndex): Edit {
  if (block.blankLine) return insertAt(lines.endOf(block.blankLine), mark(index));
  if (block.previous) return markAfter(block.previous, index);
  // Code on the first line would cut a comment there off from the command that it documents, and
  // a definition takes no time, so the mark can follow it.
  if (definedName(block.first) !== undefined) return markAfter(block.first, index);
  return insertAt(0, `${mark(index)}; `);
}

/** `__tidepool_end`, of resources/nu/standalone.nu, passes the last value on. */
export function markEnd(last: Statement, index: number): Edit[] {
  if (leavesNoValue(last)) return [markAfter(last, index)];
  return canBePiped(last) ? [insertAt(last.end, ` | __tidepool_end ${index}`)] : [];
}
