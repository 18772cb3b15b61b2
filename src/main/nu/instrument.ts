import type { Block } from '../../shared/profile';
import type { BlockRule } from '../../shared/run-request';
import type { CapturedValue } from '../../shared/value';
import { groupBlocks, labelFor, type StatementBlock } from './blocks';
import { bodyStatements, CapturePlan, type Edit } from './capture-edits';
import { NuSyntaxError } from './lexer';
import { LineIndex } from './lines';
import { calledMain, canBePiped, definedName, leavesNoValue } from './statement-kinds';
import { innerSpan, splitStatements, type Statement } from './statements';
import { quote } from './strings';

/** Defined in resources/nu/mark.nu. */
const MARK_COMMAND = '__tidepool_mark';

/** Text added to the user's script. It is ASCII and holds no line end, so line numbers stay true. */
export interface Insertion {
  line: number;
  /** Where in the user's line it stands, in UTF-8 bytes from 0, which is how Nushell counts. */
  byteColumn: number;
  text: string;
}

export interface Instrumented {
  source: string;
  blocks: Block[];
  insertions: Insertion[];
  /** False when the first block had to stay first, and so is timed from the launch of `nu`. */
  marksFirstBlock: boolean;
  /** What each captured value is, by its id. */
  valueSources: CapturedValue['source'][];
}

export interface Invocation {
  args: string[];
  hasPipelineInput: boolean;
  blocks?: BlockRule;
  capture?: { canPeek: boolean; stepLine?: number };
  /** It will be sourced, so it has to print its last value and call its main itself. */
  isSourced?: boolean;
  /** Add a mark after the last block, for a script that nobody watches end. */
  marksEnd?: boolean;
}

const mark = (index: number): string => `${MARK_COMMAND} ${index}`;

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
function mainEdit(
  main: Statement,
  last: Statement,
  index: number,
  invocation: Invocation,
): Edit | undefined {
  if (invocation.isSourced)
    return {
      offset: last.end,
      text: `; ${mark(index)}; ${mainCall(invocation.args)} | __tidepool_show`,
    };
  if (leavesNoValue(last)) return { offset: last.end, text: `; ${mark(index)}` };
  const body = main.tokens.at(-1);
  const inside = body && innerSpan(body);
  // A recursive main would start its block over and over.
  if (!inside || invocation.hasPipelineInput || /\bmain\b|\$in\b/.test(body.text)) return undefined;
  return { offset: inside.start, text: ` ${mark(index)};` };
}

function blockEdit(block: StatementBlock, index: number, lines: LineIndex): Edit {
  if (block.blankLine) {
    const offset = lines.startOf(block.blankLine) + lines.text(block.blankLine).length;
    return { offset, text: mark(index) };
  }
  if (block.previous) return { offset: block.previous.end, text: `; ${mark(index)}` };
  // Code on the first line would cut a comment there off from the command that it documents, and
  // a definition takes no time, so the mark can follow it.
  if (definedName(block.first) !== undefined)
    return { offset: block.first.end, text: `; ${mark(index)}` };
  return { offset: 0, text: `${mark(index)}; ` };
}

function applyEdits(source: string, edits: Edit[], lines: LineIndex): [string, Insertion[]] {
  const insertions: Insertion[] = [];
  let result = '';
  let copied = 0;
  for (const { offset, text } of edits.toSorted((a, b) => a.offset - b.offset)) {
    const line = lines.lineAt(offset);
    const before = source.slice(lines.startOf(line), offset);
    insertions.push({ line, byteColumn: new TextEncoder().encode(before).length, text });
    result += source.slice(copied, offset) + text;
    copied = offset;
  }
  return [result + source.slice(copied), insertions];
}

/** One block, and the statement whose value is the block's. */
interface Planned {
  block: Block;
  start?: Edit;
  last?: Statement;
}

function planBlocks(
  source: string,
  lines: LineIndex,
  statements: Statement[],
  invocation: Invocation,
): Planned[] {
  const last = statements.at(-1);
  if (!last) return [];
  const { args, hasPipelineInput } = invocation;
  const main = calledMain(statements, args);
  const timedMain = main && mainEdit(main, last, 0, invocation) ? main : undefined;
  const groups = groupBlocks(source, statements, invocation.blocks, timedMain);
  const planned: Planned[] = groups
    .filter((group) => group.first !== timedMain)
    .map((group, index) => ({
      block: group.block,
      start: blockEdit(group, index, lines),
      last: group.last,
    }));

  const mainGroup = groups.find((group) => group.first === timedMain);
  if (timedMain && mainGroup) {
    planned.push({
      block: { ...mainGroup.block, kind: 'main', label: definedName(timedMain) ?? 'main' },
      start: mainEdit(timedMain, last, planned.length, invocation),
      last: bodyStatements(source, timedMain).at(-1),
    });
  }

  // Only a script's first statement receives the pipeline's input, unless there is a main.
  const mayReadInput =
    hasPipelineInput || statements[0]?.tokens.some(({ text }) => /^\$in\b/.test(text));
  if (!main && mayReadInput && planned[0]) planned[0].start = undefined;
  return planned;
}

function endEdits(
  planned: Planned[],
  lastStatement: Statement | undefined,
  { isSourced, marksEnd }: Invocation,
): Edit[] {
  if (isSourced && lastStatement && canBePiped(lastStatement))
    return [{ offset: lastStatement.end, text: ' | __tidepool_show' }];
  const last = planned.at(-1)?.last;
  if (!marksEnd || !last) return [];
  if (leavesNoValue(last)) return [{ offset: last.end, text: `; ${mark(planned.length)}` }];
  return canBePiped(last)
    ? [{ offset: last.end, text: ` | __tidepool_end ${planned.length}` }]
    : [];
}

function instrumentStatements(
  source: string,
  lines: LineIndex,
  invocation: Invocation,
): Instrumented {
  const statements = splitStatements(source);
  const planned = planBlocks(source, lines, statements, invocation);
  const { capture } = invocation;
  const values = new CapturePlan(source, lines, capture?.canPeek ?? false);
  if (capture?.stepLine !== undefined) values.addSteps(statements, capture.stepLine);
  for (const [index, { block, last }] of capture ? planned.entries() : []) {
    const isPrinted = block.kind === 'main' || last === statements.at(-1);
    if (last) values.addValue(last, { kind: 'block', index }, isPrinted ? 'printed' : 'dropped');
  }
  // At one place, what extends a statement has to come before what follows it.
  const edits = [
    ...values.edits,
    ...endEdits(planned, statements.at(-1), invocation),
    ...planned.flatMap(({ start }) => start ?? []),
  ];
  const [marked, insertions] = applyEdits(source, edits, lines);
  return {
    source: marked,
    blocks: planned.map(({ block }) => block),
    insertions,
    marksFirstBlock: planned[0]?.start !== undefined,
    valueSources: values.sources,
  };
}

/** Divides a script into blocks, and adds a mark that reports the time at the start of each. */
export function instrument(source: string, invocation: Invocation): Instrumented {
  const lines = new LineIndex(source);
  try {
    return instrumentStatements(source, lines, invocation);
  } catch (error) {
    if (!(error instanceof NuSyntaxError)) throw error;
    // Left untouched, for Nushell to say what is wrong with it.
    const endLine = lines.lineAt(source.trimEnd().length - 1);
    const blocks: Block[] = [
      { kind: 'statements', label: labelFor(source), startLine: 1, endLine },
    ];
    return {
      source,
      blocks,
      insertions: [],
      marksFirstBlock: false,

      valueSources: [],
    };
  }
}
