import { create } from 'zustand';
import type { ErrorReport } from '../../shared/errors';
import type { CallAnswer } from '../../shared/ipc';
import type { Verdict } from '../../shared/lessons';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import { useSandbox } from '../sandbox/store';
import { findTab, onTabClosed } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { perform, type Work } from './work';

/** A run shows what an answer gives. A check also judges it, and counts as an attempt. */
export type TrialKind = 'run' | 'check';

/** What an exercise shows beyond the progress that is kept. */
export interface ExerciseState {
  work?: Work & { kind: TrialKind };
  outcome?: { kind: TrialKind; verdict?: Verdict; error?: ErrorReport };
  showsSolution?: boolean;
}

interface LessonState {
  /** With the text that it was read from. Null for Markdown that is not a lesson. */
  outline?: (LessonOutline & { text: string }) | null;
  /** By their ids. */
  exercises?: Record<string, ExerciseState | undefined>;
  /** The exercise that last had the keyboard. */
  currentId?: string;
  /** The author's check of the whole lesson. Its result holds only while the tab still has that text. */
  check?: { work?: Work; result?: CallAnswer<'lessons.check'> & { text: string } };
}

/** By the id of the tab. */
export const useLessons = create<Record<string, LessonState | undefined>>(() => ({}));
export const lessonState = (tabId: string): LessonState => useLessons.getState()[tabId] ?? {};

export function updateLesson(tabId: string, changes: LessonState): void {
  if (findTab(tabId)) useLessons.setState({ [tabId]: { ...lessonState(tabId), ...changes } });
}

export function requestOf(
  { path, text, nuVersion }: ScriptTab,
  noSandbox = useSandbox.getState().waived,
): Pick<ScriptTab, 'path' | 'text' | 'nuVersion'> & { noSandbox: boolean } {
  return { path, text, nuVersion, noSandbox };
}

export async function checkLesson(tab: ScriptTab): Promise<void> {
  const result = await perform(
    'Checking the lesson',
    (work) => updateLesson(tab.id, { check: { work } }),
    (id) => call('lessons.check', { id, ...requestOf(tab) }),
  );
  updateLesson(tab.id, { check: { result: { ...result, text: tab.text } } });
}

/** Stops a tab's exercises, and takes away their verdicts and open solutions. */
export function clearExercises(tabId: string): void {
  for (const exercise of Object.values(lessonState(tabId).exercises ?? {})) exercise?.work?.stop();
  updateLesson(tabId, { exercises: undefined });
}

export function connectLessons(): void {
  onTabClosed((tabId) => {
    clearExercises(tabId);
    lessonState(tabId).check?.work?.stop();
    useLessons.setState({ [tabId]: undefined });
  });
}
