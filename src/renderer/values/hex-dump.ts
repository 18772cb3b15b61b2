const BYTES_PER_LINE = 8;

/** Offsets, bytes and their ASCII for a literal such as `0x[FF00]`. It ends once it passes `maxLength`. */
export function hexDump(literal: string, maxLength: number): string {
  const digits = literal.slice(3, -1);
  let dump = '';
  for (let at = 0; 2 * at < digits.length && dump.length <= maxLength; at += BYTES_PER_LINE) {
    const pairs = digits.slice(2 * at, 2 * (at + BYTES_PER_LINE)).match(/../g) ?? [];
    const ascii = String.fromCharCode(...pairs.map((pair) => parseInt(pair, 16))).replace(
      /[^ -~]/g,
      '·',
    );
    const offset = at.toString(16).padStart(6, '0');
    dump += `${offset}  ${pairs.join(' ').padEnd(3 * BYTES_PER_LINE)} ${ascii}\n`;
  }
  return dump;
}
