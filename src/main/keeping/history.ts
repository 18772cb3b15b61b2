import { rmSync } from 'node:fs';
import { z } from 'zod';
import { TidepoolError } from '../../shared/errors';
import {
  type PastRun,
  pastRunSchema,
  type RunSummary,
  runSummarySchema,
} from '../../shared/history';
import { dataPath } from '../store/folders';
import { StoredDocument } from '../store/stored-document';

const BOUNDS = { runs: 200, bytes: 50_000_000 };

const indexSchema = z.array(runSummarySchema.extend({ bytes: z.number() }));
const index = new StoredDocument({
  file: 'history/index.json',
  version: 1,
  schema: indexSchema,
  initial: () => [],
});

const fileOf = (id: string): string => `history/${id}.json`;
const removeFile = ({ id }: RunSummary): void => rmSync(dataPath(fileOf(id)), { force: true });

function documentOf(id: string): StoredDocument<PastRun | undefined> {
  return new StoredDocument({
    file: fileOf(id),
    version: 1,
    schema: pastRunSchema.optional(),
    initial: () => undefined,
  });
}

/** The newest first. */
export function listHistory(): RunSummary[] {
  return index.read();
}

export function readPastRun(id: string): PastRun {
  const run = documentOf(id).read();
  if (!run) throw new TidepoolError('storage', 'This run is no longer in the history.');
  return run;
}

export function addToHistory(run: PastRun, bounds = BOUNDS): void {
  documentOf(run.id).update(() => run);
  let dropped: RunSummary[] = [run];
  try {
    let beyond: RunSummary[] = [];
    index.update((older) => {
      const all = [{ ...run, bytes: Buffer.byteLength(JSON.stringify(run)) }, ...older];
      let total = 0;
      const kept = all.filter(
        ({ bytes }, place) => (total += bytes) <= bounds.bytes && place < bounds.runs,
      );
      beyond = all.slice(kept.length);
      return kept;
    });
    dropped = beyond;
  } finally {
    dropped.forEach(removeFile);
  }
}

export function clearHistory(): void {
  rmSync(dataPath('history'), { recursive: true, force: true });
}
