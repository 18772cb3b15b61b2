import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../../../testing/files';
import { startGitServer } from '../../../testing/git-server';
import { exerciseText, lessonText } from '../../../testing/lessons';
import { outlineOf } from './learning';
import { forgetCourse, listCourses, openCourse } from './library';
import { exportProgress, readProgress, recordProgress, resetProgress } from './progress';

test('reads an exercise, whatever its line ends', () => {
  const text = lessonText('', exerciseText('a', { start: '1\n2' })).replaceAll('\n', '\r\n');
  expect(outlineOf(text)).toMatchObject({
    problems: [],
    exercises: [
      {
        id: 'a',
        title: 'Exercise a',
        startLine: 9,
        endLine: 32,
        start: '1\n2',
        hints: ['Look *closer*.'],
        solution: { code: '1' },
        check: 'expect 1',
      },
    ],
  });
  expect(outlineOf(`---\ntitle: A post\n---\n${exerciseText('a')}`)).toBeUndefined();
});

test.each([
  [lessonText('').replace('lesson: 1', 'lesson: 2'), 'needs a newer Tidepool'],
  [lessonText('title: Twice'), 'line 4'],
  [lessonText('nu-version: 0.110'), 'put it in quotes'],
  [lessonText('nu-version: /bin/nu'), '/bin/nu'],
  [lessonText('files: { ../a: text }'), 'outside the working folder'],
  [lessonText('files: { a: text, a/b: text }'), 'both a file and a folder'],
  [lessonText('files: { a: { from: link } }'), 'leads out'],
  [lessonText('files: { a: { from: .secret } }'), 'is hidden'],
  [lessonText('modules: { a: { path: . } }'), 'whole folder'],
  [lessonText('', exerciseText('a'), exerciseText('a')), 'has the ID a already'],
  [lessonText('', exerciseText('')), 'needs an ID'],
  [lessonText('', exerciseText('a').replace('Check', 'Proof')), '"Proof"'],
  [lessonText('', exerciseText('a').replace(/<\/details>\n$/, '')), 'never closed'],
])('names slip %#', (text, message) => {
  const folder = tempFolder({ '.secret': 'x' });
  symlinkSync(tempFolder(), join(folder, 'link'));
  expect(outlineOf(text, join(folder, 'a.md'))?.problems).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});

test('progress outlasts a new revision of a course that moves and removes exercises', async () => {
  const server = await startGitServer();
  onTestFinished(() => server.close());
  const repository = server.repository('shore/course');
  repository.commit({
    'README.md': '# Shore\n',
    '1.md': lessonText('', exerciseText('a'), exerciseText('b')),
  });
  const { key } = await openCourse({ source: repository.url }, {});
  recordProgress(key, 'a', () => ({ code: 'mine', solvedAt: '2030-01-01T00:00:00Z' }));
  recordProgress(key, 'b', () => ({ code: 'old' }));
  recordProgress('another', 'a', () => ({ attempts: 1 }));

  repository.commit({
    '1.md': lessonText('', exerciseText('c')),
    '2.md': lessonText('', exerciseText('a')),
  });
  const course = await openCourse({ source: repository.url }, { freshness: 'refresh' });
  expect(outlineOf(lessonText(''), course.lessons[1]?.path)?.course).toBe(key);
  expect((await listCourses()).slice(1)).toEqual([course]);
  expect(JSON.parse(exportProgress(course))).toMatchObject({
    course: 'Shore',
    exercises: [
      { id: 'c', solvedAt: null },
      { id: 'a', code: 'mine', solvedAt: '2030-01-01T00:00:00Z' },
      { id: 'b', code: 'old', lesson: null },
    ],
  });

  forgetCourse(key);
  expect(await listCourses()).toHaveLength(1);
  expect(resetProgress(key, ['b']).map(({ exercise }) => exercise)).toEqual(['a', 'a']);
  resetProgress(key);
  expect(readProgress()).toMatchObject([{ course: 'another' }]);
});
