import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import pMap from 'p-map';
import { TidepoolError, toErrorReport } from '../../shared/errors';
import { counted } from '../../shared/format-count';
import type { Exercise, JudgedValue, LessonProblem, Verdict } from '../../shared/lessons';
import type { FetchOptions } from '../../shared/progress';
import { toInlineNuon } from '../nu/value-text';
import { planRange } from '../runs/matrix/plan-range';
import { parseRequirement } from '../shells/requirement';
import { resolveShell } from '../shells/resolve';
import { attempt, type Bench } from './attempt';
import { checkFences } from './check-fences';
import type { Lesson } from './lesson';
import { type BenchRequest, prepareBench } from './setup';

const MAX_VALUE_LENGTH = 2000;

export interface CheckSettings extends Omit<BenchRequest, 'path'> {
  allVersions?: boolean;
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

type Trial = () => Promise<LessonProblem[]>;

function detailOf({ mismatch, detail }: Verdict): string | undefined {
  const text = ({ value, typeName }: JudgedValue): string =>
    value ? toInlineNuon(value).slice(0, MAX_VALUE_LENGTH) : typeName;
  return mismatch
    ? `expected: ${text(mismatch.expected)}\nactual:   ${text(mismatch.actual)}`
    : detail;
}

function trialsOf(exercise: Exercise, bench: Bench, options: FetchOptions): Trial[] {
  const { id, startLine: line, start, solution, check } = exercise;
  return [
    async () => {
      const verdict = await attempt(solution.code, check, bench, options);
      const message = `The solution of ${id} does not pass. ${verdict.message}`;
      return verdict.status === 'right'
        ? []
        : [{ line, exercise: id, message, detail: detailOf(verdict) }];
    },
    async () => {
      const { status } = await attempt(start, check, bench, options);
      const message = `The starting code of ${id} passes already.`;
      return status === 'right' ? [{ line, exercise: id, message }] : [];
    },
  ];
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

/** Undefined stands for the lesson's own choice. A range leaves out what the lesson does not claim. */
async function versionsFor(
  own: string | undefined,
  { nuVersion, allVersions }: CheckSettings,
  list: (range?: string) => Promise<string[]>,
): Promise<(string | undefined)[]> {
  if (!allVersions) return [nuVersion];
  const versions = await list(nuVersion ?? own);
  const claimed = versions.filter(
    (version) => own === undefined || parseRequirement(own).matches(version),
  );
  if (claimed.length > 0) return claimed;
  throw new TidepoolError(
    'bad-manifest',
    `It asks for Nushell ${own}, and none of ${nuVersion} is that.`,
  );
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
  const ranges = new Map<string | undefined, string[]>();
  async function listVersions(range?: string): Promise<string[]> {
    if (!ranges.has(range)) {
      const { candidates, warnings } = await planRange('', range, options);
      for (const warning of warnings) options.onNotice?.(warning);
      ranges.set(
        range,
        candidates.map(({ version }) => version),
      );
    }
    return ranges.get(range) ?? [];
  }
  // A fault in what was asked for is not a lesson's.
  if (settings.allVersions && settings.nuVersion) await listVersions(settings.nuVersion);
  else if (settings.nuVersion) await resolveShell(settings.nuVersion, options);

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
    for (const nuVersion of await versionsFor(
      frontMatter['nu-version'],
      settings,
      listVersions,
    ).catch(fail)) {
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
