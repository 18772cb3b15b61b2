import { Circle, CircleCheck, CircleDot, Ellipsis } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactNode } from 'react';
import type { Course, LessonSummary } from '../../shared/lessons';
import { call } from '../bridge';
import { attempt } from '../notifications/store';
import { activeTab, useTabs } from '../tabs/store';
import { ErrorMessage } from '../ui/ErrorMessage';
import { copyLink } from '../sharing/links';
import { IconButton } from '../ui/IconButton';
import { forgetCourse, openLesson, updateCourse } from './courses';
import { countSolved, resetProgress, useProgress } from './progress';

export function CourseSection({ course }: { course: Course }): ReactNode {
  const { key, title, lessons, error } = course;
  const exercises = lessons.flatMap((lesson) => lesson.exercises);
  const solved = useProgress(({ kept }) => countSolved(kept, key, exercises));
  return (
    <section className="course" aria-label={title}>
      <header>
        <h3 title={course.address?.source}>{title}</h3>
        <CourseMenu course={course} />
      </header>
      {exercises.length > 0 && (
        <p className="course-progress">
          <progress
            className="progress"
            aria-label="Exercises solved"
            max={exercises.length}
            value={solved}
          />
          {solved} of {exercises.length} solved
        </p>
      )}
      {error && (
        <ErrorMessage error={{ message: error.message }}>
          <button className="button" onClick={() => attempt(updateCourse(course))}>
            Try again
          </button>
        </ErrorMessage>
      )}
      <ol>
        {lessons.map((lesson) => (
          <LessonRow key={lesson.path} course={key} lesson={lesson} />
        ))}
      </ol>
    </section>
  );
}

function LessonRow({ course, lesson }: { course: string; lesson: LessonSummary }): ReactNode {
  const { path, title, exercises } = lesson;
  const solved = useProgress(({ kept }) => countSolved(kept, course, exercises));
  const isShown = useTabs((state) => {
    const tab = activeTab(state);
    return tab !== undefined && 'path' in tab && tab.path === path;
  });
  const isDone = solved > 0 && solved === exercises.length;
  const Icon = isDone ? CircleCheck : solved > 0 ? CircleDot : Circle;
  return (
    <li>
      <button
        className="list-row"
        title={title}
        aria-current={isShown}
        data-done={isDone}
        onClick={() => attempt(openLesson(path))}
      >
        <Icon />
        <span className="truncate">{title}</span>
        {exercises.length > 0 && (
          <small
            className="muted push-right"
            aria-label={`${solved} of ${exercises.length} solved`}
          >
            {solved}/{exercises.length}
          </small>
        )}
      </button>
    </li>
  );
}

function CourseMenu({ course }: { course: Course }): ReactNode {
  const { key, title, address, isRemote } = course;
  const item = (label: string, act: () => Promise<unknown>): ReactNode => (
    <Menu.Item className="list-row" onSelect={() => attempt(act())}>
      {label}
    </Menu.Item>
  );
  return (
    <Menu.Root>
      <Menu.Trigger asChild>
        <IconButton icon={Ellipsis} label={`Actions for ${title}`} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="action-menu floating" align="start" sideOffset={4}>
          {isRemote && item('Look for a newer version', () => updateCourse(course))}
          {isRemote &&
            address &&
            item('Copy link', () => copyLink({ kind: 'course', module: address }))}
          {item('Export progress…', () => call('lessons.export', { course: key }))}
          {item('Reset progress…', () => resetProgress({ course: key, title }))}
          {address && item('Remove from this list', () => forgetCourse(key))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
