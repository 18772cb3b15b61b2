import type { Value } from '../../shared/value';

/** Nanoseconds since 1970, which a `Date` would round to milliseconds. */
function instantOf(literal: string): bigint {
  const fraction = /\.(\d+)/.exec(literal)?.[1] ?? '';
  const wholeMs = Date.parse(literal.replace(/\.\d+/, '')) || 0;
  return BigInt(wholeMs) * 1_000_000n + BigInt(fraction.padEnd(9, '0').slice(0, 9));
}

/** The exact amount of a number, a size (in bytes), a duration or a date (in nanoseconds). */
export function magnitudeOf(value: Value): bigint | number | undefined {
  switch (value.type) {
    case 'int':
    case 'filesize':
    case 'duration':
      return BigInt(value.literal.replace(/(b|ns)$/, ''));
    case 'float':
      return Number(value.literal.replace('inf', 'Infinity'));
    case 'datetime':
      return instantOf(value.literal);
    default:
      return undefined;
  }
}

export function byteCount(binaryLiteral: string): number {
  return (binaryLiteral.length - '0x[]'.length) / 2;
}
