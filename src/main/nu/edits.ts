import type { Span } from './lexer';

export interface Edit extends Span {
  text: string;
}

export const insertAt = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
});

/** The edits must not overlap. They may come in any order, which counts only among those at one place. */
export function applyEdits(source: string, edits: Edit[]): string {
  let [result, at] = ['', 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(at, start) + text;
    at = end;
  }
  return result + source.slice(at);
}

/** The line end to use at `offset`: that line's own, or else the text's first. */
export function lineEndAt(source: string, offset: number): string {
  const own = source.indexOf('\n', offset);
  return source[(own < 0 ? source.indexOf('\n') : own) - 1] === '\r' ? '\r\n' : '\n';
}
