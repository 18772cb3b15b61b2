import { z } from 'zod';
import type { Course, Exercise, ExerciseProgress, LessonProblem, Verdict } from './lessons';
import type { Progress } from './progress';
import { moduleAddress, runRequestSchema } from './run-request';

export const lessonCommands = {
  'lessons.show': { title: 'Show Courses' },
  'lessons.continue': { title: 'Continue the Course' },
  'lessons.openSource': { title: 'Open a Course from a Repository…' },
  'lessons.openFolder': { title: 'Open a Course’s Folder…' },
  'lessons.next': { title: 'Next Lesson' },
  'lessons.previous': { title: 'Previous Lesson' },
  'lessons.reset': { title: 'Reset This Lesson…' },
  'lessons.new': { title: 'New Lesson…' },
  'lessons.check': { title: 'Check This Lesson' },
  'exercise.run': { title: 'Run My Answer' },
  'exercise.check': { title: 'Check My Answer' },
  'exercise.hint': { title: 'Show a Hint' },
  'exercise.solution': { title: 'Toggle the Solution' },
  'exercise.restore': { title: 'Back to the Starting Code' },
  'course.update': { title: 'Look for a Newer Version of the Course' },
  'course.copyLink': { title: 'Copy a Link to the Course' },
  'course.export': { title: 'Export the Course’s Progress…' },
  'course.reset': { title: 'Reset the Course’s Progress…' },
  'course.forget': { title: 'Remove the Course from the List' },
};

const course = z.strictObject({ course: z.string() });
/** The text is the editor's, which may differ from the file's. */
const lesson = z.strictObject({ path: z.string().optional(), text: z.string() });
/** `id` is the caller's name for the work, by which it can stop it and hear of its progress. */
const work = z.strictObject({ id: z.uuid() });
const run = lesson.extend({
  ...work.shape,
  ...runRequestSchema.pick({ nuVersion: true, noSandbox: true }).shape,
});

export const lessonCalls = {
  'lessons.list': z.undefined(),
  'lessons.open': work.extend({ address: moduleAddress, refresh: z.boolean().optional() }),
  'lessons.chooseFolder': z.undefined(),
  'lessons.forget': course,
  'lessons.new': z.undefined(),
  'lessons.read': lesson,
  'lessons.attempt': run.extend({ exercise: z.string(), code: z.string() }),
  /** Runs an answer without its check, and keeps nothing. */
  'lessons.run': run.extend({ code: z.string() }),
  'lessons.check': run,
  'lessons.stop': work,
  'lessons.progress': z.undefined(),
  /** Only an attempt can mark an exercise as solved. A `code` of null is the starting code. */
  'lessons.record': course.extend({
    exercise: z.string(),
    changes: z
      .strictObject({
        code: z.string().nullable(),
        hintsShown: z.int().min(0),
        sawSolution: z.boolean(),
      })
      .partial(),
  }),
  /** Asks first. Without `exercises` it resets the whole course. */
  'lessons.reset': course.extend({ title: z.string(), exercises: z.array(z.string()).optional() }),
  'lessons.export': course,
};

export interface LessonOutline {
  /** The key of its course. */
  course: string;
  exercises: Exercise[];
  problems: LessonProblem[];
}

export interface LessonAnswers {
  'lessons.list': Course[];
  'lessons.open': Course;
  'lessons.chooseFolder': Course | undefined;
  /** The new file's path. */
  'lessons.new': string | undefined;
  /** Undefined for Markdown that is not a lesson. */
  'lessons.read': LessonOutline | undefined;
  'lessons.attempt': { verdict: Verdict; progress: ExerciseProgress };
  'lessons.run': Verdict;
  'lessons.check': { nuVersion?: string; problems: LessonProblem[] };
  'lessons.progress': ExerciseProgress[];
  'lessons.reset': ExerciseProgress[];
}

export interface LessonEvents {
  'lessons.working': { id: string; progress: Progress };
}
