import { NuSyntaxError } from './lexer';

const UNESCAPED: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  0: '\0',
};
const SELF_ESCAPING = '"\'\\/(){}$^#|~ ';
const ESCAPED: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** A literal that every Nushell version reads as exactly this text. */
export function quote(text: string): string {
  const escaped = text.replace(
    /["\\\x00-\x1f\x7f]/g,
    (char) => ESCAPED[char] ?? `\\u{${char.charCodeAt(0).toString(16)}}`,
  );
  return `"${escaped}"`;
}

function unescape(body: string, offset: number): string {
  return body.replace(
    /\\(u\{[\da-fA-F]{1,6}\}|x[0-7][\da-fA-F]|.|$)/gs,
    (whole, escape: string) => {
      if (escape.length > 1) {
        const point = parseInt(escape.replace(/[ux{}]/g, ''), 16);
        const isSurrogate = point >= 0xd800 && point <= 0xdfff;
        if (point <= 0x10ffff && !isSurrogate) return String.fromCodePoint(point);
      } else if (escape && SELF_ESCAPING.includes(escape)) {
        return escape;
      }
      const char = UNESCAPED[escape];
      if (char === undefined) throw new NuSyntaxError(`${whole} is not an escape`, offset);
      return char;
    },
  );
}

/** The text that a word stands for, whether it is bare or in any of Nushell's quotes. */
export function unquote(word: string, offset = 0): string {
  const raw = /^r(#+)'(.*)'\1$/s.exec(word);
  if (raw) return raw[2] ?? '';
  const quoted = /^(["'`])(.*)\1$/s.exec(word);
  if (!quoted) return word;
  const body = quoted[2] ?? '';
  return quoted[1] === '"' ? unescape(body, offset) : body;
}
