/** A `file:line[:column]` in a line of text. */
export interface WrittenPlace {
  start: number;
  end: number;
  file: string;
  line: number;
  /** As Nushell prints it: in bytes, from 1. */
  byteColumn: number;
}

// In a report's brackets a path may hold anything. Elsewhere it ends at a space.
const PLACE =
  /(?<=[─-]\[)(.+?):(\d+):(\d+)(?=\])|(?<![^\s[("'`])([^\s[("'`]+\.nu):(\d+)(?::(\d+))?/g;

export function findPlaces(text: string): WrittenPlace[] {
  return [...text.matchAll(PLACE)].map((match) => {
    const [file = '', line, column = 1] = match.slice(1).filter(Boolean);
    const start = match.index;
    return {
      start,
      end: start + match[0].length,
      file,
      line: Number(line),
      byteColumn: Number(column),
    };
  });
}

/** The editor's position for a place in `text`. */
export function positionIn(
  text: string,
  { line, byteColumn }: WrittenPlace,
): { lineNumber: number; column: number } {
  const bytes = new TextEncoder().encode(text.split('\n')[line - 1] ?? '');
  const before = new TextDecoder().decode(bytes.subarray(0, Math.max(0, byteColumn - 1)));
  return { lineNumber: Math.max(1, line), column: before.length + 1 };
}
