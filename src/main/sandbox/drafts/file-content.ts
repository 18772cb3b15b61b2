import { createHash } from 'node:crypto';
import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { Refusal } from './refusal';

const CHUNK_BYTES = 256 * 1024;

/** Files handled at a time: enough to hide latency, and to leave Node's thread pool responsive. */
export const PARALLEL = { concurrency: 8 };

/** Should a link or a pipe have taken the file's place, it neither follows nor waits. */
export function openPlainFile(path: string): Promise<FileHandle> {
  return open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
}

export async function hashFile(
  path: string,
  onChunk?: (chunk: Buffer) => void | Promise<void>,
): Promise<string> {
  const hash = createHash('sha256');
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const file = await openPlainFile(path);
  try {
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES);
      if (bytesRead === 0) return hash.digest('hex');
      const chunk = buffer.subarray(0, bytesRead);
      hash.update(chunk);
      await onChunk?.(chunk);
    }
  } finally {
    await file.close();
  }
}

/** Makes a new, private file that is on the disk when this returns, and has the expected content. */
export async function copyVerified(
  from: string,
  to: string,
  expectedHash: string | undefined,
  finish?: (copy: FileHandle) => Promise<void>,
): Promise<void> {
  const copy = await open(to, 'wx', 0o600);
  try {
    if ((await hashFile(from, (chunk) => copy.appendFile(chunk))) !== expectedHash)
      throw new Refusal(`${from} does not hold what it did a moment ago, or is damaged.`);
    await finish?.(copy);
    await copy.sync();
  } finally {
    await copy.close();
  }
}
