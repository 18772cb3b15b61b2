import { toErrorReport } from '../../shared/errors';
import { EXIT_CODES } from '../../shared/exit-codes';
import { sweepScratch } from '../store/scratch';
import { onDamagedFile } from '../store/stored-document';
import { printError, printNotice } from './messages';
import { parseAndRun } from './program';
import { runCommand, runScript } from './run';

const WITHOUT_PARSING = new Map([
  ['run', runScript],
  ['x', runCommand],
]);

async function perform([verb = 'open', ...args]: string[]): Promise<void> {
  const run = WITHOUT_PARSING.get(verb);
  const [subject, ...words] = args;
  // Options stand before FILE or SOURCE. With none there, the parser would only cost time.
  if (run && subject && !subject.startsWith('-')) return run(subject, words, { sandbox: true });
  await parseAndRun(verb, args);
}

function exitCodeAfter(error: unknown): number {
  const report = toErrorReport(error);
  if (report.code === 'cancelled') return EXIT_CODES.stopped;
  printError(report);
  return EXIT_CODES.error;
}

// With nothing left to do, Node would still spend milliseconds on tearing itself down.
process.once('beforeExit', () => process.exit());
sweepScratch();
onDamagedFile(printNotice);
perform(process.argv.slice(2)).catch((error: unknown) => (process.exitCode = exitCodeAfter(error)));
