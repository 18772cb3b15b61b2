import { CommanderError } from 'commander';
import { toErrorReport } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import { sweepScratch } from '../store/scratch';
import { onDamagedFile } from '../store/stored-document';
import { printError, printNotice } from './messages';
import { createProgram } from './program';

function exitCodeAfter(error: unknown): number {
  // Commander has printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.error;
  const report = toErrorReport(error);
  if (report.code === 'cancelled') return EXIT_CODES.stopped;
  printError(report);
  return EXIT_CODES.error;
}

const args = process.argv.slice(2);
sweepScratch();
onDamagedFile(printNotice);
createProgram()
  .parseAsync(args.length > 0 ? args : ['open'], { from: 'user' })
  .catch((error: unknown) => (process.exitCode = exitCodeAfter(error)));
