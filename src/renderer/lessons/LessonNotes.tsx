import './exercise.css';
import { ArrowLeft, ArrowRight, CircleCheck, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { counted } from '../../shared/format-count';
import type { LessonOutline } from '../../shared/lessons-ipc';
import { attempt } from '../notifications/store';
import { ProgressLine } from '../ui/ProgressLine';
import { Prose } from '../ui/Prose';
import { type LessonTab, useChecks } from './checks';
import { loadCourses, openLesson, useCourses } from './courses';
import { countSolved, resetProgress, useProgress } from './progress';

interface Props {
  tab: LessonTab;
  outline: LessonOutline;
}

/** For the author: slips that show as the lesson is typed, and what a check found. */
export function LessonProblems({ tab, outline }: Props): ReactNode {
  const { work, result } = useChecks((checks) => checks[tab.id]) ?? {};
  const checked = result?.text === tab.text ? result : undefined;
  const { problems } = checked ?? outline;
  if (work) return <ProgressLine progress={work.progress} onCancel={work.stop} />;
  if (!checked && problems.length === 0) return null;
  return (
    <div className="lesson-problems" role="status" aria-label="The lesson’s check">
      {problems.length === 0 && (
        <div className="notice passed">
          <CircleCheck className="tone-success" />
          On Nushell {checked?.nuVersion}, every fence runs, every solution passes and every
          starting code fails.
        </div>
      )}
      {problems.map(({ line, message, detail }, index) => (
        <div key={index} className="notice">
          <TriangleAlert className="tone-warning" />
          <div>
            Line {line}: <Prose text={message} />
            {detail && <pre>{detail}</pre>}
          </div>
        </div>
      ))}
    </div>
  );
}

export function LessonFooter({ tab: { path }, outline: { course, exercises } }: Props): ReactNode {
  useEffect(() => void loadCourses(), [path]);
  const lessons = useCourses(({ courses }) => courses?.find(({ key }) => key === course)?.lessons);
  const solved = useProgress(({ kept }) => countSolved(kept, course, exercises));
  const index = lessons?.findIndex((lesson) => lesson.path === path) ?? -1;
  const [previous, next] = index < 0 ? [] : [lessons?.[index - 1], lessons?.[index + 1]];
  const reset = (): void =>
    attempt(
      resetProgress({ course, title: 'this lesson', exercises: exercises.map(({ id }) => id) }),
    );
  return (
    <nav className="lesson-footer" aria-label="Lessons">
      {exercises.length > 0 && (
        <p className="muted">
          {solved} of {counted(exercises.length, 'exercise')} solved ·{' '}
          <button className="link" onClick={reset}>
            Reset this lesson…
          </button>
        </p>
      )}
      {previous && (
        <button className="button" onClick={() => attempt(openLesson(previous.path))}>
          <ArrowLeft />
          <span className="truncate">{previous.title}</span>
        </button>
      )}
      {next && (
        <button
          className={`button push-right ${solved === exercises.length ? 'primary' : ''}`}
          onClick={() => attempt(openLesson(next.path))}
        >
          <span className="truncate">Next: {next.title}</span>
          <ArrowRight />
        </button>
      )}
    </nav>
  );
}
