import { create } from 'zustand';
import type { CallAnswer } from '../../shared/ipc';
import { call } from '../bridge';
import { useSandbox } from '../sandbox/store';
import { onTabClosed } from '../tabs/store';
import { perform, type Work } from './work';

/** What of a tab a lesson needs. */
export interface LessonTab {
  id: string;
  path?: string;
  text: string;
  nuVersion?: string;
}

interface Check {
  work?: Work;
  /** It holds only while the tab still has this text. */
  result?: CallAnswer<'lessons.check'> & { text: string };
}

/** By the id of the tab. */
export const useChecks = create<Record<string, Check | undefined>>(() => ({}));

export function requestOf({
  path,
  text,
  nuVersion,
}: LessonTab): Omit<LessonTab, 'id'> & { noSandbox: boolean } {
  return { path, text, nuVersion, noSandbox: useSandbox.getState().waived };
}

export async function checkLesson(tab: LessonTab): Promise<void> {
  const result = await perform(
    'Checking the lesson',
    (work) => useChecks.setState({ [tab.id]: { work } }),
    (id) => call('lessons.check', { id, ...requestOf(tab) }),
  );
  useChecks.setState({ [tab.id]: { result: { ...result, text: tab.text } } });
}

export function connectChecks(): void {
  onTabClosed((id) => {
    useChecks.getState()[id]?.work?.stop();
    useChecks.setState({ [id]: undefined });
  });
}
