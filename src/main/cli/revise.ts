import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Revision } from '../../shared/revision';
import { writeRevision } from '../store/write-revision';
import { guarded, paint, printable, printNotice, printResult, type Style } from './messages';

const DIFF_STYLES: Record<string, Style> = { '+': 'green', '-': 'red', '@': 'cyan' };

export interface ReviseOptions {
  check?: boolean;
  echo?: boolean;
}

function printDiff(file: string, { before = '', after }: Revision): void {
  const patch = createTwoFilesPatch(file, file, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  const lines = printable(patch)
    .split('\n')
    .map((line) => {
      const style = DIFF_STYLES[line.charAt(0)];
      return style ? paint(style, line) : line;
    });
  guarded(process.stderr).write(lines.join('\n'));
}

/** Writes, checks or prints a revision of any kind of file. `done` is a verb, such as "Refreshed". */
export function revise(
  file: string,
  revision: Revision,
  done: string,
  { check, echo }: ReviseOptions,
): void {
  const { before, after, summary } = revision;
  if (echo) return printResult(after.replace(/\n$/, ''));
  if (before === after) return printNotice(`${file} needs no change.`);
  if (check) {
    printDiff(file, revision);
    printNotice(`${file} is out of date (${summary}). Run this without --check to mend it.`);
    process.exitCode = 1;
    return;
  }
  writeRevision(file, revision);
  printNotice(`${done} ${summary} in ${file}.`);
}
