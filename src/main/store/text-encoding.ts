import { isUtf8 } from 'node:buffer';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  text: string;
  encoding: TextEncoding;
  hasBom: boolean;
}

function detect(bytes: Buffer): Omit<DecodedText, 'text'> {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return { encoding: 'utf-8', hasBom: true };
  if (start.startsWith('fffe')) return { encoding: 'utf-16le', hasBom: true };
  if (start.startsWith('feff')) return { encoding: 'utf-16be', hasBom: true };
  // Code starts with ASCII, which in UTF-16 leaves every other byte zero.
  const head = bytes.toString('latin1', 0, 4);
  if (bytes.length % 2 === 0) {
    if (/^([\t\n\r -~]\0){2}/.test(head)) return { encoding: 'utf-16le', hasBom: false };
    if (/^(\0[\t\n\r -~]){2}/.test(head)) return { encoding: 'utf-16be', hasBom: false };
  }
  return { encoding: isUtf8(bytes) ? 'utf-8' : 'windows-1252', hasBom: false };
}

/** Undefined for a binary file. */
export function decodeText(bytes: Buffer): DecodedText | undefined {
  const { encoding, hasBom } = detect(bytes);
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20.18 and later decode Windows-1252 as Latin-1, losing € and “”.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.includes('\0') ? undefined : { text, encoding, hasBom };
}
