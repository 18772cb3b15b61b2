import { isMarkdownFile } from '../../shared/documents-ipc';
import { findFences, isRunnable } from '../../shared/fences';
import { isOutputComment } from '../nu/output-comments';
import { outlineOf } from './paragraphs';
import { isMeantToFail } from './run-fences';

const trimBlank = (lines: string[]): string => lines.join('\n').replace(/^\s*\n|\s+$/g, '');

/** Prose becomes comments. So does a fence that must not run or would fail, with its markers. */
function toScript(text: string): string[] {
  const lines = text.split('\n');
  const comments = (prose: string[]): string =>
    trimBlank(prose)
      .replace(/^.+/gm, ' $&')
      .replace(/^(?=[^])/gm, '#');
  const parts: string[] = [];
  let next = 0;
  for (const fence of findFences(text).filter((one) => isRunnable(one) && !isMeantToFail(one))) {
    parts.push(comments(lines.slice(next, fence.line - 1)), fence.code);
    next = fence.endLine;
  }
  return [...parts, comments(lines.slice(next))];
}

/** Comments that stand apart from code become prose. */
function toDocument(text: string): string[] {
  const { isOutside } = outlineOf(text);
  const chunks: string[][] = [[]];
  const isProse = new Map<string[], boolean>();
  for (const [at, line] of text.split('\n').entries()) {
    const chunk = chunks.at(-1) ?? [];
    if (!line.trim() && isOutside(at)) chunks.push([]);
    else {
      const isComment = isOutside(at) && /^#(?!!| \/\/\/)/.test(line) && !isOutputComment(line);
      isProse.set(chunk, isComment && (isProse.get(chunk) ?? true));
      chunk.push(line);
    }
  }
  const parts: { isCode: boolean; text: string }[] = [];
  for (const chunk of chunks.filter(({ length }) => length > 0)) {
    const last = parts.at(-1);
    if (isProse.get(chunk))
      parts.push({ isCode: false, text: chunk.join('\n').replace(/^# ?/gm, '') });
    else if (last?.isCode) last.text += `\n\n${chunk.join('\n')}`;
    else parts.push({ isCode: true, text: chunk.join('\n') });
  }
  return parts.map(({ isCode, text }) => {
    const marker = '`'.repeat(
      Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1,
    );
    return isCode ? `${marker}nu\n${text}\n${marker}` : text;
  });
}

/** A script as a document, or a document as a script. */
export function convert({ name, text }: { name: string; text: string }): {
  name: string;
  text: string;
} {
  const [change, ending] = isMarkdownFile(name) ? [toScript, 'nu'] : [toDocument, 'md'];
  const parts = change(text.replaceAll('\r\n', '\n')).filter(Boolean);
  return { name: `${name.replace(/\.[^.]*$/, '')}.${ending}`, text: `${parts.join('\n\n')}\n` };
}
