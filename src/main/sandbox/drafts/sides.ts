import { join } from 'node:path';
import type { ChangeContent } from '../../../shared/changes';
import { formatBytes } from '../../../shared/format';
import { decodeText } from '../../store/text-encoding';
import { type Entry, entryAt, matches, permissionsOf } from './entry';
import { openPlainFile } from './file-content';
import { reasonFor, Refusal } from './refusal';

const MAX_SHOWN_BYTES = 2_000_000;

async function textOf(file: string, entry: Entry | undefined): Promise<string | undefined> {
  if (!entry || entry.type === 'folder') return undefined;
  if (entry.type === 'link') return `A link to ${entry.target}\n`;
  if (entry.type === 'unusable') throw new Refusal(entry.reason);
  if (entry.sizeBytes > MAX_SHOWN_BYTES)
    throw new Refusal(`Larger than ${formatBytes(MAX_SHOWN_BYTES)}, too large to show`);
  const handle = await openPlainFile(file);
  const decoded = decodeText(await handle.readFile().finally(() => handle.close()));
  if (!decoded) throw new Refusal('A binary file');
  return decoded.text;
}

/** A diff of equal texts would look as if nothing had changed. */
function invisibleDifference(before?: Entry, after?: Entry): string | undefined {
  if (before && after && 'mode' in before && 'mode' in after) {
    const [from, to] = [before, after].map((entry) => permissionsOf(entry).toString(8));
    if (from !== to) return `Its permissions changed from ${from} to ${to}`;
  }
  return (after ?? before)?.type === 'folder' ? 'A folder' : undefined;
}

/** Both sides of `path`. The old one is read from the real folder, while that still has it. */
export async function readSides(
  path: string,
  copy: string,
  original: { folder: string; entry: Entry } | undefined,
): Promise<ChangeContent> {
  try {
    let before: string | undefined;
    if (original) {
      const file = join(original.folder, path);
      if (!(await matches(file, await entryAt(original.folder, path), original.entry)))
        throw new Refusal('The real one has changed since the draft was made');
      before = await textOf(file, original.entry);
    }
    const entry = await entryAt(copy, path);
    const after = await textOf(join(copy, path), entry);
    const unshowable = before === after && invisibleDifference(original?.entry, entry);
    return unshowable ? { unshowable } : { before, after };
  } catch (error) {
    return { unshowable: reasonFor(error) };
  }
}
