import { toErrorReport } from '../../shared/errors';
import type { Exercise, ExerciseProgress, Verdict } from '../../shared/lessons';
import { call } from '../bridge';
import { withWaiver } from '../sandbox/waiver';
import type { ScriptTab } from '../tabs/tab';
import { keyOf, record, showProgress, useProgress } from './progress';
import { type ExerciseState, lessonState, requestOf, type TrialKind, updateLesson } from './store';
import { perform } from './work';

export interface OpenExercise {
  tab: ScriptTab;
  course: string;
  exercise: Exercise;
}

const progressOf = ({ course, exercise }: OpenExercise): Partial<ExerciseProgress> =>
  useProgress.getState().kept?.get(keyOf(course, exercise.id)) ?? {};

const stateOf = ({ tab, exercise }: OpenExercise): ExerciseState =>
  lessonState(tab.id).exercises?.[exercise.id] ?? {};

function update(open: OpenExercise, changes: ExerciseState): void {
  const { tab, exercise } = open;
  const state = { ...stateOf(open), ...changes };
  updateLesson(tab.id, { exercises: { ...lessonState(tab.id).exercises, [exercise.id]: state } });
}

/** The one that last had the keyboard, or else the first that is not solved. */
export function currentExercise(tab: ScriptTab): OpenExercise | undefined {
  const { outline, currentId } = lessonState(tab.id);
  const all = outline?.exercises.map((exercise) => ({ tab, course: outline.course, exercise }));
  return (
    all?.find(({ exercise }) => exercise.id === currentId) ??
    all?.find((open) => !progressOf(open).solvedAt) ??
    all?.[0]
  );
}

export async function tryAnswer(
  open: OpenExercise,
  kind: TrialKind,
  noSandbox?: boolean,
): Promise<void> {
  if (stateOf(open).work) return;
  const { tab, course, exercise } = open;
  const request = { ...requestOf(tab, noSandbox), code: progressOf(open).code ?? exercise.start };

  async function start(id: string): Promise<Verdict> {
    if (kind === 'run') return call('lessons.run', { id, ...request });
    const { verdict, progress } = await call('lessons.attempt', {
      id,
      exercise: exercise.id,
      ...request,
    });
    showProgress(course, exercise.id, { attempts: progress.attempts, solvedAt: progress.solvedAt });
    return verdict;
  }

  try {
    const trial = perform(
      kind === 'run' ? 'Running' : 'Checking',
      (work) => update(open, { work: work && { ...work, kind } }),
      start,
    );
    update(open, { outcome: { kind, verdict: await withWaiver(noSandbox, trial) } });
  } catch (failure) {
    const error = toErrorReport(failure);
    update(open, { outcome: error.code === 'cancelled' ? undefined : { kind, error } });
  }
}

export function editAnswer({ course, exercise: { id, start } }: OpenExercise, code: string): void {
  record(course, id, { code: code === start ? null : code });
}

export function restoreStart(open: OpenExercise): void {
  editAnswer(open, open.exercise.start);
  update(open, { outcome: undefined });
}

export function showHint(open: OpenExercise): void {
  const { course, exercise } = open;
  const { hintsShown = 0 } = progressOf(open);
  if (hintsShown < exercise.hints.length)
    record(course, exercise.id, { hintsShown: hintsShown + 1 });
}

export function toggleSolution(open: OpenExercise): void {
  const showsSolution = !stateOf(open).showsSolution;
  if (showsSolution) record(open.course, open.exercise.id, { sawSolution: true });
  update(open, { showsSolution });
}
