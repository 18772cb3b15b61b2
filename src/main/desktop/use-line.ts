import { findHeader } from '../nu/header';
import { findImports } from '../nu/imports';
import { quote } from '../nu/strings';

/** The script with an import of `library` below its header, unless it has one. */
export function withUseLine(text: string, library: string, keyword: 'use' | 'source'): string {
  if (findImports(text).some(({ target }) => target?.split('/')[0] === library)) return text;
  const line = `${keyword} ${/^[a-z_][\w.-]*$/i.test(library) ? library : quote(library)}`;
  const header = findHeader(text);
  // A header's span stops before its closing line.
  const end = header ? `${text}\n`.indexOf('\n', header.end) : 0;
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const [head, rest] = [text.slice(0, end).trimEnd(), text.slice(end).replace(/^(\r?\n)+/, '')];
  return `${head && head + eol + eol}${line}${eol}${rest && eol + rest}`;
}
