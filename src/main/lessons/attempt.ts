import type { FetchOptions } from '../../shared/progress';
import type { Verdict } from '../../shared/lessons';
import { TidepoolError } from '../../shared/errors';
import { reportingProgram } from '../documents/reports';
import { addSampleModules, type Samples, withSamples } from '../documents/samples';
import { unlessMalformed } from '../nu/lexer';
import { canBePiped } from '../nu/statement-kinds';
import { splitStatements } from '../nu/statements';
import { quote } from '../nu/strings';
import { capture } from '../runs/capture';
import type { CodeContext, Job } from '../runs/job';
import { OLDEST_PROFILABLE, traitsOf } from '../runs/nu-traits';
import { ANSWER_FILE, verdictOf } from './verdict';

const ATTEMPT_TIMEOUT_MS = 10_000;

/** What the attempts at one lesson share. */
export interface Bench extends Pick<Job, 'shell' | 'modules' | 'noSandbox'> {
  samples: Samples;
  timeoutMs?: number;
}

/** The answer, with its last value handed over on a line of its own, which a report can leave out. */
function keepingValue(answer: string): string {
  const last = unlessMalformed(() => splitStatements(answer))?.at(-1);
  if (!last) return answer;
  // It would leave the file before its value is kept. The spaces keep the columns.
  if (last.tokens[0]?.text === 'return')
    return keepingValue(
      answer.slice(0, last.start) + answer.slice(last.start).replace('return', ' '.repeat(6)),
    );
  // An external has no terminal to lose here.
  const tokens = last.tokens.map((token) => ({ ...token, text: token.text.replace(/^\^/, 'x') }));
  if (!canBePiped({ ...last, tokens })) return answer;
  return `${answer.slice(0, last.end)}\n| __tidepool_answer${answer.slice(last.end)}`;
}

function linesFor(answer: string, check: string, bench: Bench, context: CodeContext): string[] {
  const { addFile } = context;
  addSampleModules(bench.samples, 'lesson', context);
  const assertions = traitsOf(bench.shell.version).hasDefaultConfig ? 'std/assert' : 'std assert';
  const judging = [
    // After the answer, so that its own definitions of these names do not count.
    'alias expect = __tidepool_expect',
    /\bassert\b/.test(check) ? `use ${assertions}` : '',
    // Unlike a closure, a block can read the answer's mutable variables.
    `$env.__TIDEPOOL_ANSWER?.value? | if true {\n${check}\n}`,
  ];
  return [
    `source ${quote(addFile(`lesson/${ANSWER_FILE}`, keepingValue(answer)))}`,
    '__tidepool_answered',
    `source ${quote(addFile('lesson/.check.nu', judging.join('\n')))}`,
    '__tidepool_report {kind: "passed"}',
  ];
}

/** Runs an answer and then its check, in one Nushell, on fresh sample files. */
export async function attempt(
  answer: string,
  check: string,
  bench: Bench,
  { signal }: FetchOptions = {},
): Promise<Verdict> {
  const { samples, timeoutMs = ATTEMPT_TIMEOUT_MS, ...job } = bench;
  if (!traitsOf(job.shell.version).isProfilable)
    throw new TidepoolError('bad-version', `Exercises need Nushell ${OLDEST_PROFILABLE} or later.`);
  const program = reportingProgram('lesson.nu', (context) =>
    linesFor(answer, check, bench, context),
  );
  const ended = await withSamples(samples, (io) =>
    capture({ ...job, timeoutMs, program }, signal, io),
  );
  return { ...verdictOf(ended), nuVersion: job.shell.version, durationMs: ended.totalMs };
}
