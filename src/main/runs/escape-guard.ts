/** Titles, colours, the working folder, links that need a click, progress and shell integration. */
const HARMLESS_COMMAND = '(?:[012478]|1[012]|133|633|9;4);';
const PAYLOAD = String.raw`[^\x07\x1b\n]*\x07?`;
const UNSAFE = new RegExp(
  [
    String.raw`\x1b\](?!${HARMLESS_COMMAND})${PAYLOAD}`,
    // These carry commands to tmux, kitty and their like.
    String.raw`\x1b[P_^X]${PAYLOAD}`,
    // Terminals skip such a byte and go on with the sequence, which would hide it from the above.
    String.raw`\x1b(?![\x1b -~])`,
    // The same openers as single characters, in UTF-8.
    String.raw`\xc2[\x90\x98\x9d-\x9f]`,
  ].join('|'),
  'g',
);
const UNDECIDED = /(\x1b(\](\d{0,3}|9;4?))?|\xc2)$/;
/** It means nothing by itself, and keeps what stood on either side from joining into a sequence. */
const STRING_TERMINATOR = '\x1b\\';

/** Removes the escape sequences with which a program could use the clipboard, open things or steer the terminal. */
export class EscapeGuard {
  private held = '';

  push(data: Uint8Array): Buffer {
    const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
    const given = bytes.toString('latin1');
    const text = this.held + given;
    this.held = UNDECIDED.exec(text.slice(-6))?.[0] ?? '';
    const safe = text.slice(0, text.length - this.held.length).replace(UNSAFE, STRING_TERMINATOR);
    return safe === given ? bytes : Buffer.from(safe, 'latin1');
  }
}
