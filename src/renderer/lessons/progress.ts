import { create } from 'zustand';
import type { CallArgument } from '../../shared/ipc';
import { type ExerciseProgress, exerciseProgress, type LessonSummary } from '../../shared/lessons';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { clearExercises, useLessons } from './store';

type Changes = CallArgument<'lessons.record'>['changes'];

interface ProgressState {
  /** Absent until it has been read. */
  kept?: Map<string, ExerciseProgress>;
}

export const useProgress = create<ProgressState>(() => ({}));

export const keyOf = (course: string, exercise: string): string => `${exercise} ${course}`;

const indexed = (all: ExerciseProgress[]): ProgressState['kept'] =>
  new Map(all.map((each) => [keyOf(each.course, each.exercise), each]));

export async function loadProgress(): Promise<void> {
  if (useProgress.getState().kept) return;
  const kept = indexed(await call('lessons.progress'));
  useProgress.setState((state) => ({ kept: state.kept ?? kept }));
}

export function showProgress(
  course: string,
  exercise: string,
  changes: Partial<ExerciseProgress>,
): void {
  const key = keyOf(course, exercise);
  useProgress.setState(({ kept }) => {
    const before = kept?.get(key) ?? exerciseProgress.parse({ course, exercise });
    return { kept: new Map(kept).set(key, { ...before, ...changes }) };
  });
}

const unsent = new Map<string, CallArgument<'lessons.record'>>();
let isSending = false;

/** One write at a time: what is typed meanwhile goes with the next, so no timer can lose it. */
async function sendUnsent(): Promise<void> {
  isSending = true;
  try {
    for (const [key, record] of unsent) {
      unsent.delete(key);
      await call('lessons.record', record);
    }
  } finally {
    isSending = false;
  }
}

export function record(course: string, exercise: string, changes: Changes): void {
  const { code, ...others } = changes;
  showProgress(
    course,
    exercise,
    code === undefined ? others : { ...others, code: code ?? undefined },
  );
  const key = keyOf(course, exercise);
  unsent.set(key, { course, exercise, changes: { ...unsent.get(key)?.changes, ...changes } });
  if (!isSending) attempt(sendUnsent());
}

export async function resetProgress(argument: CallArgument<'lessons.reset'>): Promise<void> {
  const kept = indexed(await call('lessons.reset', argument));
  useProgress.setState({ kept });
  for (const [tabId, lesson] of Object.entries(useLessons.getState()))
    if (lesson?.outline?.course === argument.course) clearExercises(tabId);
}

export function countSolved(
  kept: ProgressState['kept'],
  course: string,
  exercises: Pick<LessonSummary['exercises'][number], 'id'>[],
): number {
  return exercises.filter(({ id }) => kept?.get(keyOf(course, id))?.solvedAt).length;
}

export function resetLesson({ course, exercises }: LessonOutline): Promise<void> {
  return resetProgress({ course, title: 'this lesson', exercises: exercises.map(({ id }) => id) });
}
