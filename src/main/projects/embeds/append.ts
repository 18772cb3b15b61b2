import { TidepoolError } from '../../../shared/errors';
import { counted } from '../../../shared/format-count';
import type { ReplEntry } from '../../../shared/repl-entries';
import type { Revision } from '../../../shared/revision';
import { appendEntries } from '../../nu/append-entries';
import { textIfExists } from '../../store/write-revision';

/** A script, which need not exist yet, with a shell's commands at its end. */
export function withEntries(file: string, entries: ReplEntry[]): Revision {
  if (!file.endsWith('.nu'))
    throw new TidepoolError('bad-file', `${file} is not a script: its name must end in .nu.`);
  const before = textIfExists(file);
  const after = appendEntries(before ?? '', entries);
  return { before, after, summary: counted(entries.length, 'command') };
}
