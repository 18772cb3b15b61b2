import { z } from 'zod';
import { quote } from '../../nu/strings';
import { capture } from '../capture';
import type { Job } from '../job';
import { readReports } from './report-lines';

const TIME_LIMIT_MS = 5000;
const MAX_CHOICES = 1000;

const value = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const choices = z.array(z.union([value, z.object({ value }).transform((choice) => choice.value)]));
const answer = z.union([
  choices,
  z.object({ completions: choices }).transform(({ completions }) => completions),
]);

/** Runs the job that `jobFor` makes of a call to the completer, which must report on `choices`. */
export async function askCompleter(
  command: string,
  completer: string,
  signal: AbortSignal | undefined,
  jobFor: (call: string) => Omit<Job, 'grants' | 'limits'>,
): Promise<string[]> {
  const context = quote(`${command} `);
  // A completer may take the line so far, and the position in it.
  for (const args of ['', context, `${context} ${command.length + 1}`]) {
    const job = { ...jobFor(`${completer} ${args}`), timeoutMs: TIME_LIMIT_MS };
    const { stdout, stderr } = await capture(job, signal);
    if (!stderr.includes('missing_positional'))
      return readReports(stdout, 'choices', answer).flat().slice(0, MAX_CHOICES);
  }
  return [];
}
