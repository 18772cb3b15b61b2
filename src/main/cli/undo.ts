import { listUndos, undoApply } from '../sandbox/drafts/undo';
import { printColumns } from './columns';
import { countOfChanges, reportRefusals, shownPath } from './draft-report';
import { printNotice, printResult } from './messages';

export async function undoCommand(id?: string): Promise<void> {
  const undo = (await listUndos()).find((each) => id === undefined || each.id === id);
  const { restored, refused } = await undoApply(id);
  reportRefusals('undo', refused);
  const place = undo ? ` in ${shownPath(undo.folder)}` : '';
  printResult(`Undid ${countOfChanges(restored.length)}${place}.`);
  if (undo && refused.length > 0)
    printNotice(`The backups of the rest are kept. To try again: tidepool undo ${undo.id}`);
}

export async function listUndosCommand(): Promise<void> {
  const rows = (await listUndos()).map(({ id, appliedAt, changeCount, folder }) => [
    id,
    appliedAt.replace(/\.\d+Z$/, 'Z'),
    String(changeCount),
    shownPath(folder),
  ]);
  if (rows.length === 0) printResult('There is no apply to undo.');
  else printColumns([['ID', 'APPLIED', 'CHANGES', 'FOLDER'], ...rows]);
}
