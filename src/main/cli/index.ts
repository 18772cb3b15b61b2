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

const [verb = 'open', ...args] = process.argv.slice(2);
// With nothing left to do, Node would still spend milliseconds on tearing itself down.
process.once('beforeExit', () => process.exit());
sweepScratch();
onDamagedFile(printNotice);
createProgram(verb)
  .then((program) => program.parseAsync([verb, ...args], { from: 'user' }))
  .catch((error: unknown) => (process.exitCode = exitCodeAfter(error)));
