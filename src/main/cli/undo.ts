import { counted } from '../../shared/format-count';
import { listUndos, undoApply } from '../sandbox/drafts/undo';
import { reportRefusals } from './draft-report';
import { printNotice, printResult, undisguised } from './messages';

export async function undoCommand(id?: string): Promise<void> {
  const undos = await listUndos();
  const index = undos.findIndex((each) => id === undefined || each.id === id);
  const [undo, earlier] = [undos[index], undos[index + 1]];
  const { restored, refused } = await undoApply(id);
  reportRefusals('undo', refused);
  const place = undo ? ` in ${undisguised(undo.folder)}` : '';
  printResult(`Undid ${counted(restored.length, 'change')}${place}.`);
  if (!undo || refused.length === 0) return;
  printNotice(`The backups of the rest are kept. To try again: tidepool undo ${undo.id}`);
  if (earlier) printNotice(`To undo the apply before it: tidepool undo ${earlier.id}`);
}
