import { flushSync } from 'react-dom';
import type { Course } from '../../shared/lessons';
import type { lessonCommands } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import type { Feature } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { openScript } from '../scripts/script-files';
import { activeTab, updateTab, useTabs } from '../tabs/store';
import type { ScriptTab } from '../tabs/tab';
import { COURSE_ACTIONS, type CourseActionId } from './course-actions';
import { chooseCourse, continueCourse, lessonBeside, useCourses } from './courses';
import {
  currentExercise,
  type OpenExercise,
  restoreStart,
  showHint,
  toggleSolution,
  tryAnswer,
} from './exercise-actions';
import { resetLesson } from './progress';
import { checkLesson, connectLessons, lessonState, useLessons } from './store';
import { connectWork } from './work';

async function newLesson(): Promise<void> {
  const path = await call('lessons.new');
  if (!path) return;
  await openScript(path);
  updateTab<ScriptTab>(useTabs.getState().activeId ?? '', { showsSource: true });
}

/** A command on something of the lesson in view, enabled while `find` finds it. */
function onLesson<T>(
  find: (tab: ScriptTab) => T | null | undefined,
  run: (found: T) => unknown,
): CommandHandler {
  function found(): T | null | undefined {
    const tab = activeTab();
    return tab?.kind === 'script' && lessonState(tab.id).outline ? find(tab) : undefined;
  }
  return { enabled: () => !!found(), run: () => run(found() as T) };
}

const turningTo = (step: 1 | -1): CommandHandler =>
  onLesson(({ path }) => lessonBeside(path, step)?.path, openScript);

const onExercise = (run: (open: OpenExercise) => unknown): CommandHandler =>
  onLesson(currentExercise, (open) => {
    const card = `[data-exercise="${CSS.escape(open.exercise.id)}"]`;
    document.querySelector<HTMLElement>(`${card} textarea`)?.focus();
    return run(open);
  });

function onCourse(id: CourseActionId): CommandHandler {
  const { suits, run } = COURSE_ACTIONS[id];
  const find = (tab: ScriptTab): Course | undefined =>
    useCourses
      .getState()
      .courses?.find(
        (course) => course.key === lessonState(tab.id).outline?.course && suits(course),
      );
  return onLesson(find, run);
}

export function createLessonFeature(reveal: () => void): Feature<typeof lessonCommands> {
  function askForSource(): void {
    flushSync(reveal);
    document.querySelector<HTMLElement>('.course-source input')?.focus();
  }
  return {
    commands: {
      'lessons.show': { run: reveal },
      'lessons.continue': { run: () => continueCourse() },
      'lessons.openSource': { run: askForSource },
      'lessons.openFolder': { run: chooseCourse },
      'lessons.next': turningTo(1),
      'lessons.previous': turningTo(-1),
      'lessons.reset': onLesson(({ id }) => lessonState(id).outline, resetLesson),
      'lessons.new': { run: newLesson },
      'lessons.check': onLesson(
        (tab) => (lessonState(tab.id).check?.work ? undefined : tab),
        checkLesson,
      ),
      'exercise.run': onExercise((open) => tryAnswer(open, 'run')),
      'exercise.check': onExercise((open) => tryAnswer(open, 'check')),
      'exercise.hint': onExercise(showHint),
      'exercise.solution': onExercise(toggleSolution),
      'exercise.restore': onExercise(restoreStart),
      'course.update': onCourse('course.update'),
      'course.copyLink': onCourse('course.copyLink'),
      'course.export': onCourse('course.export'),
      'course.reset': onCourse('course.reset'),
      'course.forget': onCourse('course.forget'),
    },
    connect() {
      useCourses.setState({ reveal });
      connectWork();
      connectLessons();
    },
    stores: [useLessons, useCourses],
  };
}
