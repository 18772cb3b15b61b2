import type { Insertion } from '../../nu/instrument';

const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

const COLOUR = String.raw`(?:\x1b\[[\d;]*m)*`;
const COLOURS = /\x1b\[[\d;]*m/g;
const FRAME_OPENER = new RegExp(String.raw`(?:${asBytes('─')}|[,|]-)\[`);
const LOCATION = new RegExp(String.raw`^(${COLOUR})(.*?)(${COLOUR}):(\d+):(\d+)`);
const SOURCE_ROW = new RegExp(`^ *${COLOUR} *(\\d+)${COLOUR} (?:${asBytes('│')}|\\|)`);
const POINTER_ROW = new RegExp(`^ +(?:${asBytes('·')}|:)`);
const LONGEST_OPENER = 3;

export interface StagedScript {
  /** The file that Nushell was given. */
  runPath: string;
  /** The file as the user knows it. */
  userPath: string;
  insertions: Insertion[];
}

/** Removes `length` columns from a row of pointers: the first run of one character at or after `column`. */
function closeGap(row: string, column: number, length: number): string {
  const text = Buffer.from(row, 'latin1').toString();
  const gap = new RegExp(
    `^(${COLOUR}(?:[^\\x1b]${COLOUR}){${column},}?)([ ─^])\\2{${length - 1}}`,
    'u',
  );
  return asBytes(text.replace(gap, '$1'));
}

/**
 * Makes Nushell's error reports read as they would for the user's own file: its path, its columns,
 * and no marks in the quoted lines. Output passes at once, except for an unfinished line of such a
 * report. Each character of the text that it handles is one byte.
 */
export class ReportCleaner {
  /** The line at which the latest report on the script points. */
  reportedLine?: number;
  private state: 'passing' | 'header' | 'body' = 'passing';
  private line = '';
  private recent = '';
  private gaps: { column: number; length: number }[] = [];
  private readonly runPath: string;

  constructor(private readonly script: StagedScript) {
    this.runPath = asBytes(script.runPath);
  }

  push(chunk: string): string {
    let output = '';
    for (let rest = chunk; rest;) {
      const taken =
        this.state === 'passing' ? this.untilOpener(rest) : rest.indexOf('\n') + 1 || rest.length;
      const piece = rest.slice(0, taken);
      rest = rest.slice(taken);
      output += this.state === 'passing' ? this.pass(piece) : this.hold(piece);
    }
    return output;
  }

  flush(): string {
    const { line } = this;
    this.line = '';
    this.state = 'passing';
    return line;
  }

  private untilOpener(text: string): number {
    const opener = FRAME_OPENER.exec(this.recent + text);
    return opener ? opener.index + opener[0].length - this.recent.length : text.length;
  }

  private pass(text: string): string {
    const tail = (this.recent + text).slice(-LONGEST_OPENER - 1);
    const opens = tail.endsWith('[') && FRAME_OPENER.test(tail);
    if (opens) this.state = 'header';
    this.recent = opens ? '' : tail.slice(-LONGEST_OPENER);
    return text;
  }

  private hold(piece: string): string {
    this.line += piece;
    if (this.state === 'header' && !this.mayNameScript()) return this.flush();
    if (!piece.endsWith('\n')) return '';
    const { line } = this;
    this.line = '';
    return this.state === 'header' ? this.cleanHeader(line) : this.cleanRow(line);
  }

  private mayNameScript(): boolean {
    const visible = this.line.replace(/\x1b(\[[\d;]*m?)?/g, '');
    return `${this.runPath}:`.startsWith(visible.slice(0, this.runPath.length + 1));
  }

  private cleanHeader(header: string): string {
    this.state = 'body';
    this.gaps = [];
    return header.replace(
      LOCATION,
      (_, before: string, _path, after: string, line: string, column: string) => {
        this.reportedLine = Number(line);
        let shift = 0;
        for (const { byteColumn, text } of this.insertionsOn(Number(line))) {
          if (Number(column) - shift > byteColumn + text.length) shift += text.length;
        }
        return `${before}${asBytes(this.script.userPath)}${after}:${line}:${Number(column) - shift}`;
      },
    );
  }

  private cleanRow(row: string): string {
    const lineNumber = SOURCE_ROW.exec(row)?.[1];
    if (lineNumber) return this.cleanSourceRow(row, Number(lineNumber));
    if (POINTER_ROW.test(row)) {
      return this.gaps.reduce((text, { column, length }) => closeGap(text, column, length), row);
    }
    // The frame is closed, or goes on with another snippet.
    this.state = 'passing';
    return this.push(row);
  }

  private cleanSourceRow(row: string, line: number): string {
    this.gaps = [];
    for (const { text } of this.insertionsOn(line)) {
      const at = row.indexOf(text);
      if (at < 0) continue;
      const before = Buffer.from(row.slice(0, at).replace(COLOURS, ''), 'latin1').toString();
      this.gaps.push({ column: [...before].length, length: text.length });
      row = row.slice(0, at) + row.slice(at + text.length);
    }
    return row;
  }

  private insertionsOn(line: number): Insertion[] {
    return this.script.insertions.filter((insertion) => insertion.line === line);
  }
}
