import type { FenceResult } from '../../shared/documents-ipc';
import { TidepoolError } from '../../shared/errors';
import { type Fence, findFences, isRunnable } from '../../shared/fences';
import { counted } from '../../shared/format-count';
import type { FetchOptions } from '../../shared/progress';
import type { Revision } from '../../shared/revision';
import { isOutputComment, outputLines, toOutputComments } from '../nu/output-comments';
import { outlineOf } from './paragraphs';
import { isMeantToFail, runFences, type Surroundings } from './run-fences';

/** numd's. */
export const DOCUMENT_WIDTH = 120;

export class FenceFailure extends TidepoolError {}

const commentsFor = (output = ''): string[] =>
  output.trim() ? toOutputComments(output.trimEnd()).map((line) => line.trimEnd()) : [];

/** How many of `lines` are the `Output:` block that follows a `separate-block` fence. */
function separateBlockLength(lines: string[], prefix: string): number {
  const bare = lines.map((line) => line.slice(prefix.length).trim());
  if (bare.slice(0, 4).join('\n') !== '\nOutput:\n\n```') return 0;
  const end = bare.findIndex((line, at) => at > 3 && !isOutputComment(line));
  return bare[end] === '```' ? end + 1 : 0;
}

/**
 * Puts a fence's outputs into `lines`, each of which has its line end, and tells whether that changed
 * them. With no result it takes the outputs out.
 */
function rewrite(lines: string[], fence: Fence, result?: FenceResult): boolean {
  let hasChanged = false;
  function replace(start: number, count: number, fresh: string[]): void {
    if (lines.splice(start, count, ...fresh).join('') !== fresh.join('')) hasChanged = true;
  }
  const opening = lines[fence.line - 1] ?? '';
  // In a list or a quote, every line has this before it.
  const prefix = (/^.*?(?=```|~~~)/.exec(opening)?.[0] ?? '').replace(/[^>\s]/g, ' ');
  const lineEnd = opening.endsWith('\r\n') ? '\r\n' : '\n';
  const placed = (added: string[]): string[] =>
    added.map((line) => (prefix + line).trimEnd() + lineEnd);
  const { paragraphs, isOutside } = outlineOf(fence.code);
  const outputs = fence.options.includes('no-output') ? [] : (result?.outputs ?? []);
  const isSeparate = fence.options.includes('separate-block');
  const code = fence.code.split('\n');
  if (fence.endLine - fence.line <= code.length && fence.code !== '')
    throw new TidepoolError('bad-file', `The fence on line ${fence.line} is never closed.`);

  if (isSeparate) {
    const comments = outputs.flatMap(commentsFor);
    const block = comments.length > 0 ? placed(['', 'Output:', '', '```', ...comments, '```']) : [];
    replace(fence.endLine, separateBlockLength(lines.slice(fence.endLine), prefix), block);
  }
  const inline = new Map(
    isSeparate ? [] : paragraphs.map(({ endLine }, at) => [endLine, commentsFor(outputs[at])]),
  );
  // An error in code that could not be read belongs to no paragraph.
  if (paragraphs.length === 0 && !isSeparate)
    inline.set(
      code.findLastIndex((line) => line.trim() && !isOutputComment(line)),
      commentsFor(outputs[0]),
    );
  if (fence.code === '') return hasChanged;
  const old = lines.slice(fence.line, fence.line + code.length);
  const fresh = old.flatMap((line, at) =>
    isOutside(at) && isOutputComment(code[at] ?? '') ? [] : [line, ...placed(inline.get(at) ?? [])],
  );
  // Space at a line's end does not count, since editors remove it.
  const trimmed = (some: string[]): string => some.map((line) => line.trimEnd()).join('\n');
  if (trimmed(fresh) !== trimmed(old)) replace(fence.line, code.length, fresh);
  if (result && fence.options.includes('run-once'))
    replace(fence.line - 1, 1, [opening.replace('run-once', 'no-run')]);
  return hasChanged;
}

function revised(before: string, results: FenceResult[] = []): Revision {
  // So that the last line has an end like the others.
  const ending = before.endsWith('\n') ? '' : before.includes('\r\n') ? '\r\n' : '\n';
  const lines = (before + ending).split(/(?<=\n|\r(?!\n))/);
  const byLine = new Map(results.map((result) => [result.line, result]));
  let changed = 0;
  for (const fence of findFences(before).filter(isRunnable).reverse())
    if (rewrite(lines, fence, byLine.get(fence.line))) changed++;
  const after = lines.join('');
  return {
    before,
    after: after.slice(0, after.length - ending.length),
    summary: `the outputs of ${counted(changed, 'fence')}`,
  };
}

export const removeDocumentOutputs = (text: string): Revision => revised(text);

/** Throws, and so changes nothing, if a fence fails that is not meant to. */
export async function refreshDocument(
  text: string,
  around: Surroundings,
  options: FetchOptions,
): Promise<Revision> {
  const fences = findFences(text);
  const results = await runFences(fences, { ...around, stopsAtFailure: true }, options);
  const failure = results.find(
    ({ line, hasFailed }) =>
      hasFailed && !fences.some((fence) => fence.line === line && isMeantToFail(fence)),
  );
  if (!failure) return revised(text, results);
  throw new FenceFailure(
    'bad-file',
    `The fence on line ${failure.line} failed, so nothing was changed.`,
    {
      detail: outputLines(failure.outputs.at(-1) ?? '')
        .join('\n')
        .slice(-8000),
      hint: 'Mark it `nu try` if it is meant to fail, or `nu no-run` to leave it out.',
    },
  );
}
