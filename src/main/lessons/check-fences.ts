import { basename } from 'node:path';
import { findFences } from '../../shared/fences';
import type { LessonProblem } from '../../shared/lessons';
import { DEFAULT_LIMITS } from '../../shared/limits';
import type { FetchOptions } from '../../shared/progress';
import { DOCUMENT_WIDTH } from '../documents/outputs';
import { isMeantToFail, runFences } from '../documents/run-fences';
import { parseNuError } from '../nu/error-report';
import type { Bench } from './attempt';

const TIME_LIMIT_MS = 60_000;

/** Every fence has to run, except that one marked `try` has to fail. */
export async function checkFences(
  {
    text,
    path = 'lesson.md',
    timeoutMs = TIME_LIMIT_MS,
  }: { text: string; path?: string; timeoutMs?: number },
  { shell, modules, noSandbox, samples }: Bench,
  options: FetchOptions,
): Promise<LessonProblem[]> {
  const fences = findFences(text);
  const job = { shell, modules, noSandbox, grants: {}, limits: { ...DEFAULT_LIMITS, timeoutMs } };
  const results = await runFences(
    fences,
    { job, samples, name: basename(path), width: DOCUMENT_WIDTH },
    options,
  );
  return results.flatMap(({ line, hasFailed, outputs }) => {
    if (hasFailed === fences.some((fence) => fence.line === line && isMeantToFail(fence)))
      return [];
    if (!hasFailed) return { line, message: 'This fence is marked `try`, but does not fail.' };
    const detail = outputs.at(-1)?.trim().slice(-2000) ?? '';
    return {
      line,
      message: `This fence fails. ${parseNuError(detail)?.message ?? ''}`.trim(),
      detail,
    };
  });
}
