import { posix } from 'node:path';

const GNU_LINE = /^(?<hex>[\da-f]{64})\s+\*?(?<name>.+)$/i;
const BSD_LINE = /^SHA256 ?\((?<name>.+)\) ?= ?(?<hex>[\da-f]{64})$/i;

/** A file's SHA-256, from the output of `sha256sum` or `shasum` in either of their styles. */
export function checksumIn(list: string, fileName: string): string | undefined {
  for (const line of list.split('\n').map((text) => text.trim())) {
    const { hex, name } = (GNU_LINE.exec(line) ?? BSD_LINE.exec(line))?.groups ?? {};
    if (name && posix.basename(name) === fileName) return hex?.toLowerCase();
  }
  return undefined;
}
