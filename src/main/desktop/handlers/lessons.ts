import { dialog } from 'electron';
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
import { writeFileAtomic } from '../../store/atomic-write';
import type { Handlers } from '../gateway';
import { askToResetProgress } from '../questions';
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
  const stoppers = new Map<string, AbortController>();

  function stoppable<T>(id: string, start: (options: FetchOptions) => Promise<T>): Promise<T> {
    const stopper = new AbortController();
    stoppers.set(id, stopper);
    return work
      .abortable(
        (signal) =>
          start({
            signal,
            onProgress: (progress) => send('lessons.working', { id, progress }),
            onNotice: (message) => send('window.notice', message),
          }),
        stopper,
      )
      .finally(() => stoppers.delete(id));
  }

  function allowLessons(course: Course): Course {
    for (const { path } of course.lessons) files.allowScript(path);
    return course;
  }

  function assertChosen(path: string | undefined): void {
    if (path !== undefined) files.assertChosen(path);
  }

  async function askWhereToSave(defaultPath: string, name: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      filters: [{ name, extensions: defaultPath.split('.').slice(-1) }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return canceled ? undefined : filePath;
  }

  return {
    'lessons.list': async () => (await (await library()).listCourses()).map(allowLessons),
    'lessons.open': ({ id, address, refresh }) =>
      stoppable(id, async (options) => {
        const { openCourse, wasOpened } = await library();
        if (!wasOpened(address)) await consent.toRead(address);
        return allowLessons(
          await openCourse(address, { ...options, freshness: refresh ? 'refresh' : 'cached' }),
        );
      }),
    async 'lessons.chooseFolder'() {
      const { filePaths } = await dialog.showOpenDialog(window, { properties: ['openDirectory'] });
      const [source] = filePaths;
      return source === undefined
        ? undefined
        : allowLessons(await (await library()).openCourse({ source }, {}));
    },
    'lessons.forget': async ({ course }) => (await library()).forgetCourse(course),
    async 'lessons.new'() {
      const path = await askWhereToSave('lesson.md', 'Lessons');
      return path && files.create(path, lessonTemplate(path)).path;
    },
    async 'lessons.read'({ path, text }) {
      assertChosen(path);
      return (await learning()).outlineOf(text, path);
    },
    'lessons.attempt': ({ id, ...request }) =>
      stoppable(id, async (options) => {
        assertChosen(request.path);
        await consent.toRun('this exercise', request);
        return (await learning()).attemptExercise(request, options);
      }),
    'lessons.check': ({ id, ...request }) =>
      stoppable(id, async (options) => {
        assertChosen(request.path);
        await consent.toRun('this lesson', request);
        return (await learning()).checkText(request, options);
      }),
    'lessons.stop': ({ id }) => stoppers.get(id)?.abort(),
    'lessons.progress': readProgress,
    'lessons.record'({ course, exercise, changes: { code, ...changes } }) {
      recordProgress(course, exercise, (before) => ({
        ...changes,
        code: code === undefined ? before.code : (code ?? undefined),
      }));
    },
    async 'lessons.reset'({ course, title, exercises }) {
      if (await askToResetProgress(window, title)) return resetProgress(course, exercises);
      throw new TidepoolError('cancelled', 'Cancelled.');
    },
    async 'lessons.export'({ course }) {
      const found = (await (await library()).listCourses()).find(({ key }) => key === course);
      if (!found) throw new TidepoolError('usage', 'That course is not open.');
      const path = await askWhereToSave('progress.json', 'JSON');
      if (path) writeFileAtomic(path, exportProgress(found));
    },
  };
}
