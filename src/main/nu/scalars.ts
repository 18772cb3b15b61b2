import type { ScalarType } from '../../shared/value';

const DIGITS = String.raw`\d[\d_]*`;
const DECIMAL = String.raw`[-+]?(?:${DIGITS}\.?[\d_]*|\.${DIGITS})(?:[eE][-+]?${DIGITS})?`;
const BOUND = String.raw`[-+]?${DIGITS}(?:\.${DIGITS})?`;
const SIZE_UNIT = '(?:[kmgtpe]i?)?b';
const TIME_UNIT = '(?:ns|us|µs|μs|ms|sec|min|hr|day|wk)';

const whole = (pattern: string, flags = ''): RegExp => new RegExp(`^(?:${pattern})$`, flags);

const INTEGER = whole(String.raw`[-+]?${DIGITS}`);
const RADIX_INTEGER = whole(String.raw`0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+`);
const DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)?)?$/;

const PATTERNS: [ScalarType, RegExp][] = [
  ['nothing', /^null$/],
  ['bool', /^(true|false)$/],
  ['binary', /^(0x\[[\da-fA-F\s,]*\]|0o\[[0-7\s,]*\]|0b\[[01\s,]*\])$/],
  [
    'range',
    whole(`(?:${BOUND})?(?:\\.\\.${BOUND})?\\.\\.[<=]?${BOUND}|${BOUND}(?:\\.\\.${BOUND})?\\.\\.`),
  ],
  ['filesize', whole(`(?![+]|0x)${DECIMAL}${SIZE_UNIT}`, 'i')],
  ['duration', whole(`(?![+])${DECIMAL}${TIME_UNIT}`)],
  ['float', whole(`${DECIMAL}|[-+]?(?:inf|infinity|nan)`, 'i')],
  ['cell-path', /^\$\.((?:[\w-]+|"[^"\\]*")[?!]{0,2}(\.(?!$)|$))*$/],
];

function isDate(word: string): boolean {
  const [, year, month, day] = DATE.exec(word) ?? [];
  if (!year) return false;
  const date = new Date(`${year}-${month}-${day}T00:00:00Z`);
  return date.getUTCDate() === Number(day);
}

function fitsInt(word: string): boolean {
  const value = BigInt(word.replace(/[_+]/g, ''));
  return BigInt.asIntN(64, value) === value;
}

/**
 * The type of a word that is a literal other than a string. Each pattern is closed: a word that
 * passes can be written into code as it stands.
 */
export function scalarType(word: string): ScalarType | undefined {
  if (RADIX_INTEGER.test(word) || (INTEGER.test(word) && fitsInt(word))) return 'int';
  if (isDate(word)) return 'datetime';
  return PATTERNS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** Whether Nushell starts to read this word as a number and then gives up, as with `0xzz` or `1.2.3kb`. */
export function isMalformedNumber(word: string): boolean {
  if (/^0[xob]/.test(word)) return true;
  const numeric = String.raw`(?:\d|[-.]\d).*`;
  return whole(numeric + SIZE_UNIT, 'i').test(word) || whole(numeric + TIME_UNIT).test(word);
}
