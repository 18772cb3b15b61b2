import { useCallback } from 'react';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import { useAnswer } from '../ui/use-answer';
import type { LessonTab } from './checks';
import { loadProgress } from './progress';

/**
 * The lesson that a tab's text is, if any, with the text that it was read from. While the user
 * types, it lags by a moment, and its line numbers are those of that text.
 */
export function useLesson({
  path,
  text,
}: LessonTab): (LessonOutline & { text: string }) | undefined {
  const read = useCallback(async () => {
    if (!text.startsWith('---')) return undefined;
    const [outline] = await Promise.all([call('lessons.read', { path, text }), loadProgress()]);
    return outline && { ...outline, text };
  }, [path, text]);
  const { value, error } = useAnswer(read);
  return error
    ? { course: '', exercises: [], problems: [{ line: 1, message: error.message }], text }
    : value;
}
