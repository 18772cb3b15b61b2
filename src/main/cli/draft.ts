import { counted } from '../../shared/format-count';
import type { RunResult } from '../../shared/run-events';
import { createDraft, type Draft } from '../sandbox/drafts/draft';
import { printChanges, reportRefusals } from './draft-report';
import { printNotice } from './messages';
import { withProgress } from './with-progress';

async function applyAll(draft: Draft): Promise<void> {
  const { applied, refused, undoId } = await draft.apply();
  reportRefusals('apply', refused);
  printNotice(
    undoId
      ? `Applied ${counted(applied.length, 'change')}. To undo: tidepool undo ${undoId}`
      : 'Nothing was applied.',
  );
}

/** Runs in a throwaway copy of `folder`, lists what changed, and with `apply` keeps it after a success. */
export async function withDraft(
  folder: string,
  apply: boolean,
  run: (workingFolder: Draft['workingFolder']) => Promise<RunResult>,
): Promise<RunResult> {
  const draft = await withProgress((options) => createDraft(folder, options));
  try {
    const result = await run(draft.workingFolder);
    if (result.outcome === 'error') return result;
    const changes = await draft.changes();
    if (changes.length === 0) {
      printNotice('Nothing changed in the draft.');
      return result;
    }
    printChanges(draft.folder ?? folder, changes);
    if (!apply)
      printNotice('Nothing was applied. To keep such changes, run it again with --apply.');
    else if (result.outcome === 'exited' && result.exitCode === 0) await applyAll(draft);
    else printNotice('Nothing was applied, because the run did not succeed.');
    return result;
  } finally {
    await draft.discard();
  }
}
