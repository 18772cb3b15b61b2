import { useEffect } from 'react';
import { toErrorReport } from '../../shared/errors';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import type { ScriptTab } from '../tabs/tab';
import { loadProgress } from './progress';
import { updateLesson, useLessons } from './store';

async function readOutline(text: string, path?: string): Promise<LessonOutline | undefined> {
  if (!text.startsWith('---')) return undefined;
  try {
    const [outline] = await Promise.all([call('lessons.read', { path, text }), loadProgress()]);
    return outline;
  } catch (error) {
    const problems = [{ line: 1, message: toErrorReport(error).message }];
    return { course: '', exercises: [], problems };
  }
}

/**
 * The lesson that a tab's text is, with the text that it was read from: null if it is none, and
 * undefined until that is known. While the user types, it lags by a moment.
 */
export function useLesson({
  id,
  path,
  text,
}: ScriptTab): (LessonOutline & { text: string }) | null | undefined {
  useEffect(() => {
    let isCurrent = true;
    void readOutline(text, path).then((outline) => {
      if (isCurrent) updateLesson(id, { outline: outline ? { ...outline, text } : null });
    });
    return () => void (isCurrent = false);
  }, [id, path, text]);
  return useLessons((lessons) => lessons[id]?.outline);
}
