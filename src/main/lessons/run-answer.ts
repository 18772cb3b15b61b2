import { TidepoolError } from '../../shared/errors';
import type { Verdict } from '../../shared/lessons';
import type { FetchOptions } from '../../shared/progress';
import { attempt } from './attempt';
import { parseLesson } from './lesson';
import { type BenchRequest, prepareBench } from './setup';

/** Runs code as an exercise of the lesson would, but with no check: whatever finishes is right. */
export async function runAnswer(
  { text, code, ...request }: BenchRequest & { text: string; code: string },
  options: FetchOptions,
): Promise<Verdict> {
  const { frontMatter, problems } = parseLesson(text) ?? {};
  if (!frontMatter)
    throw new TidepoolError('bad-manifest', problems?.[0]?.message ?? 'This is not a lesson.');
  return attempt(code, '', await prepareBench(frontMatter, request, options), options);
}
