import { z } from 'zod';
import { type Course, type ExerciseProgress, exerciseProgress } from '../../shared/lessons';
import { StoredDocument } from '../store/stored-document';

const stored = new StoredDocument<ExerciseProgress[]>({
  file: 'lesson-progress.json',
  version: 1,
  field: 'exercises',
  schema: z.array(exerciseProgress),
  initial: () => [],
});

export const readProgress = (): ExerciseProgress[] => stored.read();

export function recordProgress(
  course: string,
  exercise: string,
  change: (before: ExerciseProgress) => Partial<ExerciseProgress>,
): ExerciseProgress {
  const updated = stored.update((all) => {
    const before =
      all.find((each) => each.course === course && each.exercise === exercise) ??
      exerciseProgress.parse({ course, exercise });
    return [...all.filter((each) => each !== before), { ...before, ...change(before) }];
  });
  return updated.at(-1) as ExerciseProgress;
}

/** Without `exercises`, the whole course starts afresh. */
export function resetProgress(course: string, exercises?: string[]): ExerciseProgress[] {
  return stored.update((all) =>
    all.filter((each) => each.course !== course || exercises?.includes(each.exercise) === false),
  );
}

/** A course's progress and code as JSON, with what was done in exercises that it no longer has. */
export function exportProgress({ key, title, lessons }: Course): string {
  const done = readProgress().filter(({ course }) => course === key);
  const listed = lessons.flatMap((lesson) =>
    lesson.exercises.map((exercise) => ({ ...exercise, lesson: lesson.title })),
  );
  const removed = done
    .filter(({ exercise }) => !listed.some(({ id }) => id === exercise))
    .map(({ exercise }) => ({ id: exercise, title: null, lesson: null }));
  const exercises = [...listed, ...removed].map((exercise) => {
    const kept = done.find((each) => each.exercise === exercise.id);
    const {
      solvedAt = null,
      code = null,
      attempts = 0,
      hintsShown = 0,
      sawSolution = false,
    } = kept ?? {};
    return { ...exercise, solvedAt, attempts, hintsShown, sawSolution, code };
  });
  return `${JSON.stringify({ version: 1, course: title, exercises }, null, 2)}\n`;
}
