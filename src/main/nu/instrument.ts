import type { Block } from '../../shared/profile';
import { groupBlocks, labelFor, type StatementBlock } from './blocks';
import { NuSyntaxError } from './lexer';
import { LineIndex } from './lines';
import { innerSpan, splitStatements, type Statement, wordsOf } from './statements';
import { unquote } from './strings';

/** Defined in resources/nu/mark.nu. */
const MARK_COMMAND = '__tidepool_mark';

/** Text added to the user's script. It never holds a line end, so line numbers stay true. */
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
}

export interface Invocation {
  args: string[];
  hasPipelineInput: boolean;
}

interface Edit {
  offset: number;
  text: string;
}

const VALUELESS_KEYWORDS = new Set(
  'alias const def export-env extern for hide let loop module mut print use while'.split(' '),
);

const mark = (index: number): string => `${MARK_COMMAND} ${index}`;

function definedName(statement: Statement): string | undefined {
  const [keyword, ...rest] = wordsOf(statement);
  if (keyword?.text !== 'def') return undefined;
  const name = rest.find((word) => !word.text.startsWith('--'));
  return name && unquote(name.text);
}

/** The `main`, or the subcommand of it, that Nushell will call with these arguments. */
function calledMain(statements: Statement[], args: string[]): Statement | undefined {
  const byName = new Map(statements.map((statement) => [definedName(statement), statement]));
  if (!byName.has('main')) return undefined;
  for (let count = args.length; count > 0; count--) {
    const subcommand = byName.get(['main', ...args.slice(0, count)].join(' '));
    if (subcommand) return subcommand;
  }
  return byName.get('main');
}

function leavesNoValue(statement: Statement): boolean {
  const words = wordsOf(statement);
  const isAssignment = /^(=|[-+*/]=|\+\+=)$/.test(words[1]?.text ?? '');
  if (isAssignment && /^\$/.test(words[0]?.text ?? '')) return true;
  const keyword = words[0]?.text ?? '';
  const ownsItsPipes = ['let', 'mut', 'const'].includes(keyword);
  return (
    VALUELESS_KEYWORDS.has(keyword) && (ownsItsPipes || words.every(({ kind }) => kind === 'word'))
  );
}

/**
 * A mark after the last statement would swallow the value that Nushell prints for it, and one at
 * the top of main's body would swallow main's input. This picks whichever does no harm.
 */
function mainEdit(
  main: Statement,
  last: Statement,
  index: number,
  piped: boolean,
): Edit | undefined {
  if (leavesNoValue(last)) return { offset: last.end, text: `; ${mark(index)}` };
  const body = main.tokens.at(-1);
  const inside = body && innerSpan(body);
  // A recursive main would start its block over and over.
  if (!inside || piped || /\bmain\b|\$in\b/.test(body.text)) return undefined;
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

function plan(
  source: string,
  lines: LineIndex,
  invocation: Invocation,
): [Block[], (Edit | undefined)[]] {
  const statements = splitStatements(source);
  const last = statements.at(-1);
  if (!last) return [[], []];
  const { args, hasPipelineInput } = invocation;
  const main = calledMain(statements, args);
  const timedMain = main && mainEdit(main, last, 0, hasPipelineInput) ? main : undefined;
  const groups = groupBlocks(source, statements, timedMain);
  const topLevel = groups.filter((group) => group.first !== timedMain);
  const blocks: Block[] = topLevel.map(({ kind, label, startLine, endLine }) => ({
    kind,
    label,
    startLine,
    endLine,
  }));
  const edits: (Edit | undefined)[] = topLevel.map((group, index) =>
    blockEdit(group, index, lines),
  );

  const mainGroup = groups.find((group) => group.first === timedMain);
  if (timedMain && mainGroup) {
    const { startLine, endLine } = mainGroup;
    edits.push(mainEdit(timedMain, last, blocks.length, hasPipelineInput));
    blocks.push({ kind: 'main', label: definedName(timedMain) ?? 'main', startLine, endLine });
  }

  // Only a script's first statement receives the pipeline's input, unless there is a main.
  const first = statements[0];
  const mayReadInput = hasPipelineInput || first?.tokens.some(({ text }) => /^\$in\b/.test(text));
  if (!main && mayReadInput) edits[0] = undefined;
  return [blocks, edits];
}

/** Divides a script into blocks, and adds a mark that reports the time at the start of each. */
export function instrument(source: string, invocation: Invocation): Instrumented {
  const lines = new LineIndex(source);
  let blocks: Block[];
  let edits: (Edit | undefined)[];
  try {
    [blocks, edits] = plan(source, lines, invocation);
  } catch (error) {
    if (!(error instanceof NuSyntaxError)) throw error;
    // Left untouched, for Nushell to say what is wrong with it.
    const endLine = lines.lineAt(source.trimEnd().length - 1);
    blocks = [{ kind: 'statements', label: labelFor(source), startLine: 1, endLine }];
    edits = [undefined];
  }
  const [marked, insertions] = applyEdits(
    source,
    edits.filter((edit) => edit !== undefined),
    lines,
  );
  return { source: marked, blocks, insertions, marksFirstBlock: edits[0] !== undefined };
}
