import { createHash, randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { systemCode } from '../../../shared/errors';
import { writeFileAtomic } from '../../store/atomic-write';
import { dataPath } from '../../store/folders';
import { removeTreeAsync } from '../../store/remove-tree-async';
import { reservePartial } from '../../store/scratch';
import { sizeOf, type Step } from './entry';
import { isPlainPath } from './paths';

const VERSION = 1;
const FILE = 'journal.json';
const ID = /^[\da-f]{8}$/;
export const KEPT_DAYS = 14;
const KEPT_BYTES = 2_000_000_000;

/** The record of one apply. Beside it lies each file that was replaced or deleted. */
export interface Journal {
  id: string;
  folder: string;
  /** ISO 8601. */
  appliedAt: string;
  /** What an undo has left to do. After a crash, also steps that were never taken. */
  steps: Step[];
}

const ownership = {
  mode: z.number(),
  owner: z.object({ uid: z.number(), gid: z.number() }).optional(),
};
const entry = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('file'),
    ...ownership,
    sizeBytes: z.number(),
    modifiedMs: z.number(),
    stamp: z.string(),
    hash: z.string().regex(/^[\da-f]{64}$/),
  }),
  z.object({ type: z.literal('folder'), ...ownership }),
  z.object({ type: z.literal('link'), target: z.string() }),
]);
const stored = z.object({
  version: z.literal(VERSION),
  folder: z.string(),
  appliedAt: z.string(),
  steps: z.array(
    z.object({
      path: z.string().refine(isPlainPath),
      before: entry.optional(),
      after: entry.optional(),
    }),
  ),
});

export const backupFolder = (id: string): string => dataPath('undo', id);

/** One short, flat name for any path. */
export const backupName = (path: string): string => createHash('sha256').update(path).digest('hex');

function writeInto(backups: string, { folder, appliedAt, steps }: Journal): void {
  const text = JSON.stringify({ version: VERSION, folder, appliedAt, steps });
  writeFileAtomic(join(backups, FILE), text);
}

/** `backUp` fills the folder that it is given. The journal and its backups then appear in one step. */
export async function createJournal(
  folder: string,
  backUp: (backups: string) => Promise<Step[]>,
): Promise<Journal> {
  const partial = reservePartial(dataPath('undo'));
  try {
    await mkdir(partial.path, { recursive: true, mode: 0o700 });
    const steps = await backUp(partial.path);
    const id = randomBytes(4).toString('hex');
    const journal = { id, folder, appliedAt: new Date().toISOString(), steps };
    writeInto(partial.path, journal);
    await rename(partial.path, backupFolder(id));
    return journal;
  } finally {
    partial.release();
  }
}

async function removeJournal(id: string): Promise<void> {
  // Moved aside first, so that a crash leaves no journal with half of its backups.
  const partial = reservePartial(dataPath('undo'));
  try {
    await rename(backupFolder(id), partial.path);
    await removeTreeAsync(partial.path);
  } catch (error) {
    if (systemCode(error) !== 'ENOENT') throw error;
  } finally {
    partial.release();
  }
}

/** Keeps only `steps` in the journal, and removes one that has none. */
export async function narrowJournal(journal: Journal, steps: Step[]): Promise<void> {
  if (steps.length === 0) return removeJournal(journal.id);
  if (steps.length === journal.steps.length) return;
  try {
    writeInto(backupFolder(journal.id), { ...journal, steps });
  } catch (error) {
    // The longer journal still serves: an undo passes over what is already as it was.
    if (!['ENOSPC', 'EDQUOT'].includes(systemCode(error) ?? '')) throw error;
  }
}

/** One that is damaged, or from a newer Tidepool, is `unreadable`, and is never removed. */
export async function readJournal(id: string): Promise<Journal | 'missing' | 'unreadable'> {
  if (!ID.test(id)) return 'missing';
  try {
    const text = await readFile(join(backupFolder(id), FILE), 'utf8');
    return { id, ...stored.parse(JSON.parse(text)) };
  } catch (error) {
    return systemCode(error) === 'ENOENT' ? 'missing' : 'unreadable';
  }
}

export async function journalIds(): Promise<string[]> {
  try {
    return (await readdir(dataPath('undo'))).filter((name) => ID.test(name));
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return [];
    throw error;
  }
}

/** The latest first. */
export async function readJournals(): Promise<Journal[]> {
  const journals = await Promise.all((await journalIds()).map(readJournal));
  return journals
    .filter((journal) => typeof journal === 'object')
    .sort((a, b) => b.appliedAt.localeCompare(a.appliedAt));
}

/** Removes the journals that are too old, or that newer ones leave no room for. The latest stays. */
export async function expireJournals(): Promise<void> {
  let bytes = 0;
  for (const [index, { id, appliedAt, steps }] of (await readJournals()).entries()) {
    bytes += steps.reduce((sum, { before }) => sum + sizeOf(before), 0);
    const isOld = Date.now() - Date.parse(appliedAt) > KEPT_DAYS * 24 * 60 * 60 * 1000;
    if (index > 0 && (isOld || bytes > KEPT_BYTES)) await removeJournal(id);
  }
}
