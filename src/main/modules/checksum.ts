import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readlink } from 'node:fs/promises';
import { join } from 'node:path';
import { listTree } from './tree';

/** SHA-256 over the kind, content and path of every file and link. */
export async function treeChecksum(root: string): Promise<string> {
  const hash = createHash('sha256');
  for (const { path, isLink } of listTree(root)) {
    const content = createHash('sha256');
    if (isLink) content.update(await readlink(join(root, path)));
    else
      for await (const chunk of createReadStream(join(root, path))) content.update(chunk as Buffer);
    hash.update(`${isLink ? 'link' : 'file'} ${content.digest('hex')} ${path}\0`);
  }
  return hash.digest('hex');
}
