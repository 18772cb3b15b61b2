import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import pMap from 'p-map';
import { toErrorReport } from '../../shared/errors';
import { counted } from '../../shared/format-count';
import type { LessonProblem } from '../../shared/lessons';
import type { FetchOptions } from '../../shared/progress';
import { type Trial, trialsOf } from './check-exercise';
import { checkFences } from './check-fences';
import { planVersions, type VersionChoice } from './check-versions';
import type { Lesson } from './lesson';
import { prepareBench } from './setup';

export interface CheckSettings extends VersionChoice {
  noSandbox?: boolean;
  /** For a lesson's fences together. */
  timeoutMs?: number;
}

interface Subject {
  path?: string;
  lesson: Lesson;
}

/** One lesson on one version. */
export interface LessonResult {
  path?: string;
  title?: string;
  /** Absent if nothing could run. */
  nuVersion?: string;
  exercises: number;
  problems: LessonProblem[];
}

/** Progress is kept by ID, so two exercises with one would share it. */
function sharedIds({ lesson }: Subject, earlier: Subject[]): LessonProblem[] {
  return lesson.exercises.flatMap(({ id, startLine }) => {
    const other = earlier.find((each) =>
      each.lesson.exercises.some((exercise) => exercise.id === id),
    );
    const message = `An exercise in ${basename(other?.path ?? '')} has the ID ${id} already.`;
    return other ? { line: startLine, exercise: id, message } : [];
  });
}

/** The lesson's own faults are its problems. Any other means that Tidepool could not check it. */
function asProblem(error: unknown): LessonProblem {
  const { code, message, detail } = toErrorReport(error);
  if (['cancelled', 'no-sandbox', 'storage', 'internal', 'network', 'no-git'].includes(code))
    throw error;
  return { line: 1, message, detail };
}

/** Proves that every fence runs, every solution passes and every starting code fails. */
export async function checkCourse(
  subjects: Subject[],
  settings: CheckSettings,
  options: FetchOptions,
): Promise<LessonResult[]> {
  const versionsFor = await planVersions(settings, options);
  const results: LessonResult[] = [];
  const trials: [LessonResult, Trial][] = [];
  for (const [index, subject] of subjects.entries()) {
    const { path, lesson } = subject;
    const { frontMatter, exercises } = lesson;
    const slips = [...lesson.problems, ...sharedIds(subject, subjects.slice(0, index))];
    const report = (nuVersion?: string, ...problems: LessonProblem[]): LessonResult => {
      const result = {
        path,
        title: frontMatter?.title,
        nuVersion,
        exercises: exercises.length,
        problems: [...slips.splice(0), ...problems],
      };
      results.push(result);
      return result;
    };
    if (!frontMatter) {
      report();
      continue;
    }
    const fail = (error: unknown, nuVersion?: string): never[] => {
      report(nuVersion, asProblem(error));
      return [];
    };
    for (const nuVersion of await versionsFor(frontMatter['nu-version']).catch(fail)) {
      try {
        const bench = await prepareBench(
          frontMatter,
          { path, nuVersion, noSandbox: settings.noSandbox },
          options,
        );
        const result = report(bench.shell.version);
        const page = { text: lesson.text, path, timeoutMs: settings.timeoutMs };
        trials.push([result, () => checkFences(page, bench, options)]);
        for (const trial of exercises.flatMap((exercise) => trialsOf(exercise, bench, options)))
          trials.push([result, trial]);
      } catch (error) {
        fail(error, nuVersion);
      }
    }
  }

  options.onProgress?.({ message: `Checking ${counted(subjects.length, 'lesson')}` });
  await pMap(
    trials,
    async ([{ problems }, trial]) => {
      problems.push(...(await trial().catch((error: unknown) => [asProblem(error)])));
    },
    // Each run spends a part of its time waiting for its sandbox.
    { concurrency: Math.min(availableParallelism() + 1, 8) },
  );
  for (const { problems } of results)
    problems.sort((a, b) => a.line - b.line || a.message.localeCompare(b.message));
  return results;
}
