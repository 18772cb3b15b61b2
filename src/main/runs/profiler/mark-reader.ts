/** The start of what resources/nu/mark.nu prints. */
const OPENER = '\x1b]7770;';
const MARK = /\x1b\]7770;(\d{1,6});(\d{1,20})\x07/g;
const UNFINISHED_FIELDS = /^\d{0,6}(;\d{0,20})?$/;

export interface Mark {
  block: number;
  /** On the wall clock. */
  epochMs: number;
}

function mayBecomeMark(tail: string): boolean {
  return (
    OPENER.startsWith(tail) ||
    (tail.startsWith(OPENER) && UNFINISHED_FIELDS.test(tail.slice(OPENER.length)))
  );
}

/** Takes the marks out of a stream of bytes, each held in a character, wherever its chunks end. */
export class MarkReader {
  private held = '';

  push(chunk: string): (string | Mark)[] {
    let text = this.held + chunk;
    const lastEscape = text.lastIndexOf('\x1b');
    this.held =
      lastEscape >= 0 && mayBecomeMark(text.slice(lastEscape)) ? text.slice(lastEscape) : '';
    text = text.slice(0, text.length - this.held.length);

    const parts: (string | Mark)[] = [];
    let copied = 0;
    for (const match of text.matchAll(MARK)) {
      parts.push(text.slice(copied, match.index), {
        block: Number(match[1]),
        epochMs: Number(match[2]) / 1e6,
      });
      copied = match.index + match[0].length;
    }
    return [...parts, text.slice(copied)].filter((part) => part !== '');
  }

  flush(): string {
    const { held } = this;
    this.held = '';
    return held;
  }
}
