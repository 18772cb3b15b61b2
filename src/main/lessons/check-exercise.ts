import type { Exercise, JudgedValue, LessonProblem, Verdict } from '../../shared/lessons';
import type { FetchOptions } from '../../shared/progress';
import { toInlineNuon } from '../nu/value-text';
import { attempt, type Bench } from './attempt';

const MAX_VALUE_LENGTH = 2000;

/** One run, and what it shows to be wrong with a lesson. */
export type Trial = () => Promise<LessonProblem[]>;

function detailOf({ mismatch, detail }: Verdict): string | undefined {
  const text = ({ value, typeName }: JudgedValue): string =>
    value ? toInlineNuon(value).slice(0, MAX_VALUE_LENGTH) : typeName;
  return mismatch
    ? `expected: ${text(mismatch.expected)}\nactual:   ${text(mismatch.actual)}`
    : detail;
}

/** The solution has to pass, and the starting code must not. */
export function trialsOf(exercise: Exercise, bench: Bench, options: FetchOptions): Trial[] {
  const { id, startLine: line, start, solution, check } = exercise;
  return [
    async () => {
      const verdict = await attempt(solution.code, check, bench, options);
      const message = `The solution of ${id} does not pass. ${verdict.message}`;
      return verdict.status === 'right'
        ? []
        : [{ line, exercise: id, message, detail: detailOf(verdict) }];
    },
    async () => {
      const { status } = await attempt(start, check, bench, options);
      const message = `The starting code of ${id} passes already.`;
      return status === 'right' ? [{ line, exercise: id, message }] : [];
    },
  ];
}
