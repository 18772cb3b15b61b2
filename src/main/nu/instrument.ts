import type { Block } from '../../shared/profile';
import type { BlockRule } from '../../shared/run-request';
import type { CapturedValue } from '../../shared/value';
import { groupBlocks, labelFor } from './blocks';
import { bodyStatements, CapturePlan } from './capture-edits';
import { applyEdits, type Edit, insertAt } from './edits';
import { unlessMalformed } from './lexer';
import { LineIndex } from './lines';
import { markBlock, markEnd, markMain, type ScriptCall } from './marks';
import { calledMain, canBePiped, definedName } from './statement-kinds';
import { splitStatements, type Statement } from './statements';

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

export interface Invocation extends ScriptCall {
  blocks?: BlockRule;
  capture?: { canPeek: boolean; stepLine?: number };
  /** Add a mark after the last block, for a script that nobody watches end. */
  marksEnd?: boolean;
}

function insertionsOf(source: string, edits: Edit[], lines: LineIndex): Insertion[] {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, text }) => {
      const line = lines.lineAt(start);
      const before = source.slice(lines.startOf(line), start);
      return { line, byteColumn: new TextEncoder().encode(before).length, text };
    });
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
  const timedMain = main && markMain(main, last, 0, invocation) ? main : undefined;
  const groups = groupBlocks(source, statements, invocation.blocks, timedMain);
  const planned: Planned[] = groups
    .filter((group) => group.first !== timedMain)
    .map((group, index) => ({
      block: group.block,
      start: markBlock(group, index, lines),
      last: group.last,
    }));

  const mainGroup = groups.find((group) => group.first === timedMain);
  if (timedMain && mainGroup) {
    planned.push({
      block: { ...mainGroup.block, kind: 'main', label: definedName(timedMain) ?? 'main' },
      start: markMain(timedMain, last, planned.length, invocation),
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
    return [insertAt(lastStatement.end, ' | __tidepool_show')];
  const last = planned.at(-1)?.last;
  return marksEnd && last ? markEnd(last, planned.length) : [];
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
  return {
    source: applyEdits(source, edits),
    blocks: planned.map(({ block }) => block),
    insertions: insertionsOf(source, edits, lines),
    marksFirstBlock: planned[0]?.start !== undefined,
    valueSources: values.sources,
  };
}

/** Left untouched, for Nushell to say what is wrong with it. */
function asOneBlock(source: string, lines: LineIndex): Instrumented {
  const endLine = lines.lineAt(source.trimEnd().length - 1);
  const block: Block = { kind: 'statements', label: labelFor(source), startLine: 1, endLine };
  return { source, blocks: [block], insertions: [], marksFirstBlock: false, valueSources: [] };
}

/** Divides a script into blocks, and adds a mark that reports the time at the start of each. */
export function instrument(source: string, invocation: Invocation): Instrumented {
  const lines = new LineIndex(source);
  return (
    unlessMalformed(() => instrumentStatements(source, lines, invocation)) ??
    asOneBlock(source, lines)
  );
}
