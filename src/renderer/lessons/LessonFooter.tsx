import './lesson-page.css';
import { ArrowLeft, ArrowRight } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { counted } from '../../shared/format-count';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { attempt } from '../notifications/store';
import { openScript } from '../scripts/script-files';
import type { ScriptTab } from '../tabs/tab';
import { lessonBeside, loadCourses, useCourses } from './courses';
import { countSolved, resetLesson, useProgress } from './progress';

export function LessonFooter({
  tab: { path },
  outline,
}: {
  tab: ScriptTab;
  outline: LessonOutline;
}): ReactNode {
  const { course, exercises } = outline;
  useEffect(() => void loadCourses(), [path]);
  const previous = useCourses(() => lessonBeside(path, -1));
  const next = useCourses(() => lessonBeside(path, 1));
  const solved = useProgress(({ kept }) => countSolved(kept, course, exercises));
  return (
    <nav className="lesson-footer" aria-label="Lessons">
      {exercises.length > 0 && (
        <p className="muted">
          {solved} of {counted(exercises.length, 'exercise')} solved ·{' '}
          <button className="link" onClick={() => attempt(resetLesson(outline))}>
            Reset this lesson…
          </button>
        </p>
      )}
      {previous && (
        <button className="button" onClick={() => attempt(openScript(previous.path))}>
          <ArrowLeft />
          <span className="truncate">{previous.title}</span>
        </button>
      )}
      {next && (
        <button
          className={`button push-right ${solved === exercises.length ? 'primary' : ''}`}
          onClick={() => attempt(openScript(next.path))}
        >
          <span className="truncate">Next: {next.title}</span>
          <ArrowRight />
        </button>
      )}
    </nav>
  );
}
