import { Circle, CircleCheck, CircleDot, Ellipsis } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactNode } from 'react';
import { COMMANDS } from '../../shared/commands';
import type { Course, LessonSummary } from '../../shared/lessons';
import { attempt } from '../notifications/store';
import { openScript } from '../scripts/script-files';
import { activeTab, useTabs } from '../tabs/store';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { COURSE_ACTIONS, type CourseActionId, updateCourse } from './course-actions';
import { useCourses } from './courses';
import { countSolved, useProgress } from './progress';

export function CourseSection({ course }: { course: Course }): ReactNode {
  const { key, title, lessons, error } = course;
  const exercises = lessons.flatMap((lesson) => lesson.exercises);
  const solved = useProgress(({ kept }) => countSolved(kept, key, exercises));
  const news = useCourses(({ news }) => news?.key === key && news.message);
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
      {news && (
        <p className="side-note" role="status">
          {news}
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

const scrollIntoView = (row: HTMLElement | null): void => row?.scrollIntoView({ block: 'nearest' });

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
    <li ref={isShown ? scrollIntoView : undefined}>
      <button
        className="list-row"
        title={title}
        aria-current={isShown}
        data-done={isDone}
        onClick={() => attempt(openScript(path))}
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
  const ids = (Object.keys(COURSE_ACTIONS) as CourseActionId[]).filter((id) =>
    COURSE_ACTIONS[id].suits(course),
  );
  return (
    <Menu.Root>
      <Menu.Trigger asChild>
        <IconButton icon={Ellipsis} label={`Actions for ${course.title}`} />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content
          className="action-menu floating"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          {ids.map((id) => (
            <Menu.Item
              key={id}
              className="list-row"
              onSelect={() => attempt(COURSE_ACTIONS[id].run(course))}
            >
              {COMMANDS[id].title}
            </Menu.Item>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
