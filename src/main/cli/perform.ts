import { toErrorReport } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import { sweepScratch } from '../store/scratch';
import { onDamagedFile } from '../store/stored-document';
import { printError, printNotice } from './messages';

function exitCodeAfter(error: unknown): number {
  const report = toErrorReport(error);
  if (report.code === 'cancelled') return EXIT_CODES.stopped;
  printError(report);
  return EXIT_CODES.error;
}

/** What stands around every command. */
export function perform(command: (words: string[]) => Promise<void>): void {
  // With nothing left to do, Node would still spend milliseconds on tearing itself down.
  process.once('beforeExit', () => process.exit());
  sweepScratch();
  onDamagedFile(printNotice);
  command(process.argv.slice(2)).catch(
    (error: unknown) => (process.exitCode = exitCodeAfter(error)),
  );
}
