import { statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { counted } from '../../shared/format-count';
import { checkCourse, type LessonResult } from '../lessons/check';
import { bundledFolder, lessonsAt, locateLessons } from '../lessons/course';
import { createLesson } from '../lessons/scaffold';
import { isInside } from '../store/containment';
import { paint, printable, printJson, printNotice, printResult } from './messages';
import type { NetworkOptions } from './options';
import { fetching } from './with-progress';

export interface LessonCheckOptions extends NetworkOptions {
  nuVersion?: string;
  allVersions?: boolean;
  timeout?: number;
  sandbox: boolean;
  json?: boolean;
}

export function newLessonCommand(given: string, title?: string): void {
  const isFolder =
    /[\\/]$/.test(given) || statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder ? join(given, 'lesson.md') : given.replace(/(?<!\.md)$/i, '.md');
  createLesson(resolve(path), title);
  printNotice(
    `Wrote ${path}. \`tidepool open\` previews it, and \`tidepool lesson check\` proves it.`,
  );
}

function describe({ path = '', nuVersion, exercises, problems }: LessonResult): string {
  const file = printable(isInside(process.cwd(), path) ? relative('.', path) : basename(path));
  const mark =
    problems.length > 0
      ? paint('red', 'FAIL', process.stdout)
      : paint('green', 'ok  ', process.stdout);
  const facts = [counted(exercises, 'exercise'), ...(nuVersion ? [`Nushell ${nuVersion}`] : [])];
  return [
    `${mark} ${file} ${paint('dim', `(${facts.join(', ')})`, process.stdout)}`,
    ...problems.flatMap(({ line, message, detail }) => [
      `     ${file}:${line}: ${printable(message)}`,
      ...(detail ? [printable(detail).replace(/^(?=.)/gm, '       ')] : []),
    ]),
  ].join('\n');
}

export async function checkLessonsCommand(
  source: string | undefined,
  { nuVersion, allVersions, timeout, sandbox, json, ...network }: LessonCheckOptions,
): Promise<void> {
  const { files, results } = await fetching(network, async (options) => {
    const files = lessonsAt(await locateLessons({ source: source ?? bundledFolder() }, options));
    const settings = { nuVersion, allVersions, timeoutMs: timeout, noSandbox: !sandbox };
    return { files, results: await checkCourse(files, settings, options) };
  });
  const exercises = files.flatMap(({ lesson }) => lesson.exercises).length;
  const failed = results.flatMap(({ problems }) => problems).length;
  process.exitCode = failed > 0 ? 1 : 0;
  if (json) return printJson({ lessons: files.length, exercises, failed, results });
  const totals = `${counted(files.length, 'lesson')}, ${counted(exercises, 'exercise')}, ${failed} failed`;
  printResult([...results.map(describe), '', totals].join('\n'));
}
