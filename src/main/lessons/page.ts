import { basename } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { FetchOptions } from '../../shared/progress';
import type { RunRequest } from '../../shared/run-request';
import { DOCUMENT_WIDTH } from '../documents/outputs';
import type { Surroundings } from '../documents/run-fences';
import { settingsOf } from '../runs/job';
import { planJob } from '../runs/plan';
import { parseLesson } from './lesson';
import { prepareBench } from './setup';

/** What a Markdown file's fences run with: a lesson says so itself, and any other page goes by `settings`. */
export async function surroundingsOf(
  { text, path }: { text: string; path?: string },
  settings: Omit<RunRequest, 'target'>,
  options: FetchOptions,
): Promise<Surroundings> {
  const shown = { name: basename(path ?? 'page.md'), width: DOCUMENT_WIDTH };
  const request: RunRequest = { ...settings, target: { kind: 'script', text: '', args: [] } };
  const lesson = parseLesson(text);
  if (!lesson) return { ...shown, job: await planJob(request, options) };
  if (!lesson.frontMatter)
    throw new TidepoolError('bad-manifest', lesson.problems[0]?.message ?? '');
  const { shell, modules, samples } = await prepareBench(
    lesson.frontMatter,
    { ...settings, path },
    options,
  );
  return {
    ...shown,
    samples,
    job: { ...settingsOf({ ...request, project: undefined }), shell, modules },
  };
}
