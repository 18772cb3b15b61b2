import { TidepoolError } from '../../../shared/errors';
import type { Course } from '../../../shared/lessons';
import type { FetchOptions } from '../../../shared/progress';
import {
  exportProgress,
  readProgress,
  recordProgress,
  resetProgress,
} from '../../lessons/progress';
import { lessonTemplate } from '../../lessons/scaffold';
import type { BenchRequest } from '../../lessons/setup';
import { writeFileAtomic } from '../../store/atomic-write';
import type { Handlers } from '../gateway';
import { pickPath, pickPlaceToSave } from '../pickers';
import { askToResetProgress, cancelled } from '../questions';
import type { HandlerContext } from './context';

// Markdown and YAML are parsed only once a lesson is wanted.
const library = () => import('../../lessons/library');
const learning = () => import('../../lessons/learning');

export function lessonHandlers({
  window,
  send,
  files,
  consent,
  work,
}: HandlerContext): Handlers<'lessons'> {
  const jobs = work.group();

  function stoppable<T>(
    id: string,
    authorise: () => Promise<void>,
    perform: (options: FetchOptions) => Promise<T>,
  ): Promise<T> {
    const options: FetchOptions = {
      onProgress: (progress) => send('lessons.working', { id, progress }),
      onNotice: (message) => send('window.notice', message),
    };
    return jobs.start(id, (signal) => perform({ ...options, signal }), authorise);
  }

  function authoriseRun(subject: string, request: BenchRequest): Promise<void> {
    files.assertChosen(request.path);
    return consent.toRun(subject, request);
  }

  function allowLessons(course: Course): Course {
    for (const { path } of course.lessons) files.allowScript(path);
    return course;
  }

  return {
    'lessons.list': async () => (await (await library()).listCourses()).map(allowLessons),
    'lessons.open': ({ id, address, refresh }) =>
      stoppable(
        id,
        async () => {
          if (!(await library()).wasOpened(address)) await consent.toRead(address);
        },
        async (options) => {
          const freshness = refresh ? 'refresh' : 'cached';
          return allowLessons(
            await (await library()).openCourse(address, { ...options, freshness }),
          );
        },
      ),
    async 'lessons.chooseFolder'() {
      const source = await pickPath(window, { properties: ['openDirectory'] });
      return source === undefined
        ? undefined
        : allowLessons(await (await library()).openCourse({ source }, {}));
    },
    'lessons.forget': async ({ course }) => (await library()).forgetCourse(course),
    async 'lessons.new'() {
      const path = await pickPlaceToSave(window, 'lesson.md');
      return path && files.create(path, lessonTemplate(path)).path;
    },
    async 'lessons.read'({ path, text }) {
      files.assertChosen(path);
      return (await learning()).outlineOf(text, path);
    },
    'lessons.attempt': ({ id, ...request }) =>
      stoppable(
        id,
        () => authoriseRun('this exercise', request),
        async (options) => (await learning()).attemptExercise(request, options),
      ),
    'lessons.run': ({ id, ...request }) =>
      stoppable(
        id,
        () => authoriseRun('this exercise', request),
        async (options) => (await import('../../lessons/run-answer')).runAnswer(request, options),
      ),
    'lessons.check': ({ id, ...request }) =>
      stoppable(
        id,
        () => authoriseRun('this lesson', request),
        async (options) => (await learning()).checkText(request, options),
      ),
    'lessons.stop': ({ id }) => jobs.stop(id),
    'lessons.progress': readProgress,
    'lessons.record'({ course, exercise, changes: { code, ...changes } }) {
      recordProgress(course, exercise, (before) => ({
        ...changes,
        code: code === undefined ? before.code : (code ?? undefined),
      }));
    },
    async 'lessons.reset'({ course, title, exercises }) {
      if (await askToResetProgress(window, title)) return resetProgress(course, exercises);
      throw cancelled();
    },
    async 'lessons.export'({ course }) {
      const found = (await (await library()).listCourses()).find(({ key }) => key === course);
      if (!found) throw new TidepoolError('usage', 'That course is not open.');
      const path = await pickPlaceToSave(window, 'progress.json');
      if (path) writeFileAtomic(path, exportProgress(found));
    },
  };
}
