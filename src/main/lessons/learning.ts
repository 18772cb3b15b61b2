import { dirname } from 'node:path';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import type { CallAnswer, CallArgument } from '../../shared/ipc';
import type { LessonOutline } from '../../shared/lessons-ipc';
import type { FetchOptions } from '../../shared/progress';
import { attempt } from './attempt';
import { checkCourse } from './check';
import { courseKey } from './course';
import { type Lesson, parseLesson } from './lesson';
import { recordProgress } from './progress';
import { prepareBench, setupOf } from './setup';

const keyFor = (path?: string): string =>
  path === undefined ? 'unsaved' : courseKey(dirname(path));

function requireLesson(text: string): Lesson {
  const lesson = parseLesson(text);
  if (lesson) return lesson;
  throw new TidepoolError('usage', 'This is not a lesson: its front matter lacks `lesson: 1`.');
}

/** All that can be told of a lesson without running or fetching anything. */
export function outlineOf(text: string, path?: string): LessonOutline | undefined {
  const lesson = parseLesson(text);
  if (!lesson) return undefined;
  const { frontMatter, exercises, problems } = lesson;
  try {
    if (frontMatter) setupOf(frontMatter, path);
  } catch (error) {
    problems.unshift({ line: 1, message: toErrorReport(error).message });
  }
  return { course: keyFor(path), exercises, problems };
}

/** Judges a learner's code, and keeps the outcome. An exercise stays solved once it has been. */
export async function attemptExercise(
  { text, exercise: id, code, ...request }: Omit<CallArgument<'lessons.attempt'>, 'id'>,
  options: FetchOptions,
): Promise<CallAnswer<'lessons.attempt'>> {
  const { frontMatter, exercises, problems } = requireLesson(text);
  const exercise = exercises.find((each) => each.id === id);
  if (!frontMatter || !exercise)
    throw new TidepoolError('bad-manifest', problems[0]?.message ?? `There is no exercise ${id}.`);
  const verdict = await attempt(
    code,
    exercise.check,
    await prepareBench(frontMatter, request, options),
    options,
  );
  const progress = recordProgress(keyFor(request.path), id, ({ attempts, solvedAt }) => ({
    attempts: attempts + 1,
    solvedAt: solvedAt ?? (verdict.status === 'right' ? new Date().toISOString() : undefined),
  }));
  return { verdict, progress };
}

export async function checkText(
  { text, path, ...settings }: Omit<CallArgument<'lessons.check'>, 'id'>,
  options: FetchOptions,
): Promise<CallAnswer<'lessons.check'>> {
  const [result] = await checkCourse([{ path, lesson: requireLesson(text) }], settings, options);
  return { nuVersion: result?.nuVersion, problems: result?.problems ?? [] };
}
