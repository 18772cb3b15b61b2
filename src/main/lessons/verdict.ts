import { stripVTControlCharacters } from 'node:util';
import { z } from 'zod';
import type { JudgedValue, Verdict } from '../../shared/lessons';
import { reportedValue, splitAtReports } from '../documents/reports';
import { type NuError, parseNuError, summarise } from '../nu/error-report';
import type { Captured } from '../runs/capture';

export const ANSWER_FILE = '.answer.nu';
const SHOWN_FILE = 'answer';
const MAX_OUTPUT_LENGTH = 10_000;

const judged = z
  .object({ typeName: z.string(), nuon: z.string().nullish(), fullLength: z.int().nullish() })
  .transform(({ typeName, nuon, fullLength }): JudgedValue => ({
    typeName,
    fullLength: fullLength ?? undefined,
    value: reportedValue(nuon),
  }));

/** See resources/nu/lesson.nu. */
const reportSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('answered'), answer: judged }),
  z.object({ kind: z.literal('passed') }),
  z.object({
    kind: z.literal('mismatch'),
    label: z.string().nullish(),
    expected: judged,
    actual: judged,
  }),
]);

/** What was printed, and apart from it the error that ended the run, in the learner's terms. */
function splitErrors({ stderr, exitCode }: Captured): [printed: string, error: string] {
  const text = stripVTControlCharacters(stderr.slice(-10 * MAX_OUTPUT_LENGTH))
    .replace(/(?<=\[)[^[\n]*\.answer\.nu(?=:)/g, SHOWN_FILE)
    .replace(/^ *\d+ [|│] \| __tidepool_answer.*\n/gm, '');
  const start = exitCode === 0 ? -1 : text.search(/Error: +(nu::|\n? *[x×] )/);
  return start < 0 ? [text, ''] : [text.slice(0, start), text.slice(start).trimEnd()];
}

const capitalised = (text: string): string =>
  text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
const withFullStop = (text: string): string => text.replace(/(?<![.!?])$/, '.');

function whyUnfinished({ limit, isFlooded, exitCode }: Captured): string {
  if (limit?.kind === 'time') return `${limit.message} Is there a loop that never ends?`;
  if (limit) return limit.message;
  if (isFlooded) return 'It printed without end, so it was stopped.';
  return `It ended with exit code ${exitCode} before it could be checked.`;
}

export function verdictOf(ended: Captured): Omit<Verdict, 'nuVersion' | 'durationMs'> {
  const parts = splitAtReports(ended.stdout, reportSchema);
  const reports = parts.filter((part) => typeof part !== 'string');
  const [printed, errorText] = splitErrors(ended);
  const stdout = parts
    .filter((part) => typeof part === 'string')
    .join('')
    .slice(-MAX_OUTPUT_LENGTH);
  const known = {
    answer: reports.find((each) => each.kind === 'answered')?.answer,
    output: (stripVTControlCharacters(stdout) + printed).trimEnd().slice(-MAX_OUTPUT_LENGTH),
  };
  const last = reports.at(-1);
  if (ended.exitCode === 0 && last?.kind === 'passed') return { ...known, status: 'right' };
  if (last?.kind === 'mismatch' && errorText.includes('__tidepool_mismatch')) {
    const { label, expected, actual } = last;
    const message = `${label ?? 'The result'} is not what was expected.`;
    return {
      ...known,
      status: 'wrong',
      message,
      mismatch: { label: label ?? undefined, expected, actual },
    };
  }

  // Where Nushell wraps one error in another, the innermost says most.
  const error = parseNuError(errorText.split(/^(?=Error: )/m).at(-1) ?? '');
  if (!error || ended.limit) return { ...known, status: 'failed', message: whyUnfinished(ended) };
  const isOwnWords = !error.code || error.code === 'nu::shell::error';
  const gist = summarise({ ...error, file: undefined });
  // A message that someone wrote keeps its case: it may begin with a command's name.
  const message = withFullStop(
    isOwnWords && !/^Assertion failed/.test(error.message) ? error.message : capitalised(gist),
  );
  if (
    errorText.includes(`[${SHOWN_FILE}:`) ||
    (!known.answer && !error.file?.endsWith('.check.nu'))
  )
    return { ...known, status: 'failed', message, detail: errorText };
  // The report would quote the check, and so give the answer away.
  if (isOwnWords) return { ...known, status: 'wrong', message };
  const subject = pointedAt(error);
  return {
    ...known,
    status: 'wrong',
    message: withFullStop(
      `The check could not use ${subject ? `\`${subject}\`` : 'the answer'}: ${gist}`,
    ),
  };
}

/** The variable that a check wanted and the answer lacks, which Nushell's message does not name. */
function pointedAt({ code, text, line, column = 1 }: NuError): string | undefined {
  if (code !== 'nu::parser::variable_not_found') return undefined;
  const quoted = new RegExp(`^ *${line} [|│] (.*)`, 'm').exec(text)?.[1];
  return /^\$\w+/.exec(quoted?.slice(column - 1) ?? '')?.[0];
}
