import type { TextPosition, TextRange } from '../../shared/language-ipc';
import { findImports } from '../nu/imports';
import { LineIndex } from '../nu/lines';
import type { ServerPosition, ServerRange } from './protocol';

/** An old server crashes on a definition that lies further into its file than the script is long. */
const ROOM_FOR_IMPORTS = 200_000;

/** Translates between the editor's positions and a server's, for one text of the script. */
export interface Coordinates {
  /** What to give the server as the script. */
  served: string;
  toServer(position: TextPosition): ServerPosition;
  /** `fileText` is that of the file in which the position lies, if that is not the script. */
  fromServer(position: ServerPosition, fileText?: string): TextPosition;
}

/** As the protocol has it. */
export function utf16Coordinates(text: string): Coordinates {
  return {
    served: text,
    toServer: ({ lineNumber, column }) => ({ line: lineNumber - 1, character: column - 1 }),
    fromServer: ({ line, character }) => ({ lineNumber: line + 1, column: character + 1 }),
  };
}

/**
 * An old server takes the parser's byte offset, in whichever file, for a count of the script's code
 * points. Its positions so drift past line ends and past the script's end, which is padded for that.
 */
export function driftingCoordinates(text: string): Coordinates {
  const lines = new LineIndex(text);
  const room = findImports(text).length > 0 ? ROOM_FOR_IMPORTS : 0;
  // With one unit for each code point, offsets in this are the server's.
  const counted = new LineIndex(text.replace(/[\u{10000}-\u{10ffff}]/gu, '_'));
  return {
    served: text + ' '.repeat(Buffer.byteLength(text) - [...text].length + room),
    toServer({ lineNumber, column }) {
      const bytes = Buffer.byteLength(text.slice(0, lines.startOf(lineNumber) + column - 1));
      const line = counted.lineAt(bytes);
      return { line: line - 1, character: bytes - counted.startOf(line) };
    },
    fromServer({ line, character }, fileText = text) {
      // A completion's start is found by subtraction, which can wrap around below zero.
      const bytes = counted.startOf(line + 1) + (character | 0);
      const offset = Buffer.from(fileText).toString('utf8', 0, bytes).length;
      const index = fileText === text ? lines : new LineIndex(fileText);
      const lineNumber = index.lineAt(offset);
      return { lineNumber, column: offset - index.startOf(lineNumber) + 1 };
    },
  };
}

export function rangeFromServer(
  coordinates: Coordinates,
  range: ServerRange,
  fileText?: string,
): TextRange {
  const start = coordinates.fromServer(range.start, fileText);
  const end = coordinates.fromServer(range.end, fileText);
  return {
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: end.lineNumber,
    endColumn: end.column,
  };
}
