import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import { writeFileAtomic } from '../store/atomic-write';
import { resourcePath } from '../store/installation';
import { readScript } from '../store/script-file';

/** A lesson that passes its check, with a title and an exercise ID made from its file's name. */
export function lessonTemplate(path: string, givenTitle?: string): string {
  const stem = basename(path, extname(path));
  const words =
    stem
      .replace(/^\d+[-_. ]+/, '')
      .replace(/[-_]+/g, ' ')
      .trim() || 'New lesson';
  const title =
    givenTitle?.replace(/\s+/g, ' ').trim() || words.replace(/^./u, (first) => first.toUpperCase());
  const fields: Record<string, string> = {
    quotedTitle: JSON.stringify(title),
    title,
    id: `${stem.toLowerCase().replace(/[^\p{L}\p{N}_]+/gu, '-')}-1`,
  };
  return readScript(resourcePath('templates', 'lesson.txt')).replace(
    /\{\{(\w+)\}\}/g,
    (_, name: string) => fields[name] ?? '',
  );
}

export function createLesson(path: string, title?: string): void {
  if (existsSync(path))
    throw new TidepoolError('bad-file', `${path} exists already, so nothing was written.`, {
      hint: 'Give another name.',
    });
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic(path, lessonTemplate(path, title));
}
