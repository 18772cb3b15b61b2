import { fromMarkdown } from 'mdast-util-from-markdown';
import { toErrorReport } from '../../shared/errors';
import type { Exercise, LessonProblem } from '../../shared/lessons';
import { findExercises } from './exercises';
import { declaresLesson, type FrontMatter, readFrontMatter } from './front-matter';

export interface Lesson {
  text: string;
  /** Absent if it cannot be read, which is then among the problems. */
  frontMatter?: FrontMatter;
  exercises: Exercise[];
  problems: LessonProblem[];
}

/** Undefined for Markdown that is not a lesson. */
export function parseLesson(text: string): Lesson | undefined {
  const yaml = /^---\r?\n([^]*?)^---/m.exec(text.startsWith('---') ? text : '')?.[1];
  if (yaml === undefined || !declaresLesson(yaml)) return undefined;
  const { exercises, problems } = findExercises(fromMarkdown(text).children, text);
  try {
    return { text, frontMatter: readFrontMatter(yaml), exercises, problems };
  } catch (error) {
    return {
      text,
      exercises,
      problems: [{ line: 1, message: toErrorReport(error).message }, ...problems],
    };
  }
}
