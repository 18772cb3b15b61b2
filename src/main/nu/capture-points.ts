import { codeOnly } from './code-only';
import { type Edit, lineEndAt } from './edits';
import type { Span } from './lexer';
import { LineIndex } from './lines';
import { areSameLines, isOutputComment, toOutputComments } from './output-comments';

const CAPTURE_POINT = /(?<=\|[ \t]*)print[ \t]+\$in(?=[ \t]*$)/;

/** The `print $in` that ends a line. */
export interface CapturePoint extends Span {
  line: number;
  /** From the end of that line to the end of the last `# =>` line under it. */
  below: Span;
  /** The lines of `below`. dotnu's `embed-add` leaves an empty one before the output. */
  lines: string[];
}

export interface CapturePoints {
  points: CapturePoint[];
  /** The first line of each run of `# =>` comments that stands under no capture point. */
  strayLines: number[];
}

/** Throws a NuSyntaxError. */
export function findCapturePoints(source: string): CapturePoints {
  const [text, code] = [new LineIndex(source), new LineIndex(codeOnly(source))];
  const isOutput = (line: number): boolean =>
    isOutputComment(text.text(line)) && code.text(line).includes('#');
  const found: CapturePoints = { points: [], strayLines: [] };
  for (let line = 1; line <= text.count; line++) {
    if (isOutput(line) && !isOutput(line - 1)) found.strayLines.push(line);
    const match = CAPTURE_POINT.exec(code.text(line));
    if (!match) continue;
    let next = line + 1;
    while (next < text.count && text.isBlank(next)) next++;
    let last = line;
    while (isOutput(next)) last = next++;
    const start = text.startOf(line) + match.index;
    found.points.push({
      line,
      start,
      end: start + match[0].length,
      below: { start: text.endOf(line), end: text.endOf(last) },
      lines: Array.from({ length: last - line }, (_, at) => text.text(line + 1 + at)),
    });
    line = last;
  }
  return found;
}

/** Puts what a point printed, each time that it ran, under it. No edit if that stands there already. */
export function withOutputs(source: string, point: CapturePoint, outputs: string[]): Edit[] {
  const old = point.lines.filter(isOutputComment);
  const indent = /^[ \t]*/.exec(old[0] ?? '')?.[0];
  const fresh = outputs.flatMap((output) => toOutputComments(output, indent));
  if (areSameLines(old, fresh)) return [];
  const lineEnd = lineEndAt(source, point.end);
  const lines = [...fresh, ...point.lines.filter((line) => !isOutputComment(line))];
  return [{ ...point.below, text: lines.map((line) => lineEnd + line).join('') }];
}
