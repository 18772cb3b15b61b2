import { isUtf8 } from 'node:buffer';
import { TidepoolError } from '../../shared/errors';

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

function encodeWindows1252(text: string): Buffer {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder('windows-1252').decode(everyByte, { stream: true });
  return Buffer.from(
    [...text].map((char) => {
      const byte = characters.indexOf(char);
      if (byte >= 0) return byte;
      throw new TidepoolError('bad-file', `This file is in Windows-1252, which has no ${char}.`, {
        hint: 'Remove that character, or save the text as a new file, which will be in UTF-8.',
      });
    }),
  );
}

/** The bytes that `decodeText` would read as this. */
export function encodeText({ text, encoding, hasBom }: DecodedText): Buffer {
  if (encoding === 'windows-1252') return encodeWindows1252(text);
  const bytes = Buffer.from(
    hasBom ? `\ufeff${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
