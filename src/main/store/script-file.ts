import { readFileSync, statSync } from 'node:fs';
import { systemCode, TidepoolError } from '../../shared/errors';
import { formatBytes } from '../../shared/format';
import { decodeText, type DecodedText } from './text-encoding';

const MAX_SCRIPT_BYTES = 5_000_000;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you have no permission to read it',
};

/** Reads a text file in any encoding that editors save. Refuses what is binary or over `maxBytes`. */
export function readTextFile(path: string, maxBytes = MAX_SCRIPT_BYTES): DecodedText {
  const refuse = (reason: string): never => {
    throw new TidepoolError('bad-file', `Cannot open ${path}: ${reason}.`);
  };
  let bytes: Buffer | undefined;
  try {
    if (statSync(path).size <= maxBytes) bytes = readFileSync(path);
  } catch (error) {
    refuse(REASONS[systemCode(error) ?? ''] ?? (error as Error).message);
  }
  if (!bytes || bytes.length > maxBytes)
    return refuse(`it is larger than ${formatBytes(maxBytes)}`);
  return decodeText(bytes) ?? refuse('it is a binary file, not text');
}

export function readScript(path: string): string {
  return readTextFile(path).text;
}
