import { z } from 'zod';
import type { ErrorReport } from './errors';
import type { ModuleAddress } from './run-request';
import type { Value } from './value';

export interface Exercise {
  id: string;
  title: string;
  /** Of its fence and the folded parts after it: from 1, inclusive. */
  startLine: number;
  endLine: number;
  start: string;
  /** Markdown. */
  hints: string[];
  solution: { markdown: string; code: string };
  check: string;
}

/** A slip of the lesson's author. */
export interface LessonProblem {
  line: number;
  message: string;
  detail?: string;
  exercise?: string;
}

export interface LessonSummary {
  path: string;
  title: string;
  exercises: Pick<Exercise, 'id' | 'title'>[];
}

export interface Course {
  /** What its progress is kept under. It is the same for every revision of a repository. */
  key: string;
  title: string;
  /** Absent for the bundled course. */
  address?: ModuleAddress;
  isRemote: boolean;
  lessons: LessonSummary[];
  /** Why a course that was opened before cannot be read now. */
  error?: ErrorReport;
}

export const exerciseProgress = z.object({
  course: z.string(),
  exercise: z.string(),
  /** Absent while it is the starting code, so that a change to that reaches the learner. */
  code: z.string().optional(),
  hintsShown: z.int().min(0).default(0),
  sawSolution: z.boolean().default(false),
  attempts: z.int().min(0).default(0),
  /** ISO 8601. */
  solvedAt: z.string().optional(),
});

export type ExerciseProgress = z.infer<typeof exerciseProgress>;

export interface JudgedValue {
  /** As `describe` gives it. */
  typeName: string;
  /** Absent if NUON cannot hold it, or if it is too large. */
  value?: Value;
  /** Of a list that was cut, how many items it had. */
  fullLength?: number;
}

export interface Mismatch {
  label?: string;
  expected: JudgedValue;
  actual: JudgedValue;
}

export interface Verdict {
  /** `wrong` means that the check refused it, and `failed` that it never got as far as the check. */
  status: 'right' | 'wrong' | 'failed';
  /** Why it is not right. */
  message?: string;
  /** Nushell's report of the answer's own error. */
  detail?: string;
  mismatch?: Mismatch;
  answer?: JudgedValue;
  /** The end of what it printed. */
  output: string;
  nuVersion: string;
  durationMs: number;
}
