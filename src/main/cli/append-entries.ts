import { homedir } from 'node:os';
import { createInterface } from 'node:readline';
import { toErrorReport } from '../../shared/errors';
import { counted } from '../../shared/format-count';
import type { ReplEntry } from '../../shared/repl-entries';
import { appendEntries } from '../nu/append-entries';
import { withEntries } from '../projects/embeds/append';
import { writeRevision } from '../store/write-revision';
import { printable, printAside, printError, printNotice } from './messages';

/**
 * Asks where the commands of `embed-add` should go. The shell has ended, so nothing in its sandbox
 * can draw over the question, answer it, or name the file.
 */
export async function offerToAppend(entries: ReplEntry[]): Promise<void> {
  const summary = counted(entries.length, 'command');
  printNotice(`embed-add kept ${summary}:`);
  printAside(`\n${printable(appendEntries('', entries))}`);
  const answers = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: 'Append to which script? (Enter discards) ',
  });
  answers.prompt();
  try {
    for await (const answer of answers) {
      const file = answer.trim().replace(/^~(?=\/)/, homedir);
      if (file === '') break;
      try {
        writeRevision(file, withEntries(file, entries));
        return printNotice(`Appended ${summary} to ${file}.`);
      } catch (error) {
        printError(toErrorReport(error));
        answers.prompt();
      }
    }
    printNotice('Nothing was written.');
  } finally {
    answers.close();
  }
}
