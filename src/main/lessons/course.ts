import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { TidepoolError } from '../../shared/errors';
import type { Course } from '../../shared/lessons';
import type { FetchOptions } from '../../shared/progress';
import type { ModuleAddress } from '../../shared/run-request';
import { obtainCheckout } from '../modules/checkout';
import { innerPath } from '../modules/inner-path';
import { Remote } from '../modules/remote';
import { resolveRevision } from '../modules/revision';
import { parseSource, withoutCredentials } from '../modules/source';
import { resourcePath } from '../store/installation';
import { realPathOf } from '../store/real-path';
import { readScript } from '../store/script-file';
import { type Lesson, parseLesson } from './lesson';
import { remoteOrigin } from './origin';

const BUNDLED_KEY = 'bundled';
const byName = new Intl.Collator('en', { numeric: true }).compare;

export interface LessonFile {
  path: string;
  lesson: Lesson;
}

export const bundledFolder = (): string => realPathOf(resourcePath('lessons'));

export function courseKey(folder: string): string {
  const real = realPathOf(folder);
  return real === bundledFolder() ? BUNDLED_KEY : (remoteOrigin(real) ?? real);
}

/** Links are not followed, since they could lead anywhere. */
function markdownIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^[^.].*\.md$/i.test(entry.name))
    .map(({ name }) => name)
    .sort(byName)
    .map((name) => join(folder, name));
}

/** The lessons of a folder in their order, or the one that a file holds. */
export function lessonsAt(location: string): LessonFile[] {
  const isFile = statSync(location, { throwIfNoEntry: false })?.isFile();
  return (isFile ? [location] : markdownIn(location)).flatMap((path) => {
    const lesson = parseLesson(readScript(path));
    return lesson ? { path, lesson } : [];
  });
}

function titleOf(folder: string): string {
  const readme = markdownIn(folder).find((path) => /^readme\.md$/i.test(basename(path)));
  const heading = readme && /^#+ +(.+?)[ #\r]*$/m.exec(readScript(readme))?.[1];
  return heading || basename(folder);
}

export function readCourse(folder: string, address?: ModuleAddress): Course {
  return {
    key: courseKey(folder),
    title: titleOf(folder),
    address,
    isRemote: remoteOrigin(folder) !== undefined,
    lessons: lessonsAt(folder).map(({ path, lesson }) => ({
      path,
      title: lesson.frontMatter?.title ?? basename(path),
      exercises: lesson.exercises.map(({ id, title }) => ({ id, title })),
    })),
  };
}

async function rootOf(address: ModuleAddress, options: FetchOptions): Promise<[string, string?]> {
  const { source: given } = address;
  // A mistyped path must not be taken for owner/repo.
  const isPath =
    !given.includes(':') &&
    (/(\.md|^[^/]*\/)$/i.test(given) || (dirname(given) !== '.' && existsSync(dirname(given))));
  if (isPath && !existsSync(given) && !/@|^~/.test(given))
    throw new TidepoolError('bad-source', `There is no file or folder at ${resolve(given)}.`);
  const source = parseSource(address);
  if (source.kind === 'local') return [source.location, source.path];
  if (source.kind !== 'git')
    throw new TidepoolError('bad-source', `There is no course at "${address.source}".`, {
      hint: 'Give owner/repo, a git URL, or the path of a folder.',
    });
  const remote = new Remote(source.url);
  const revision = await resolveRevision(remote, source.revision, options);
  const { root } = await obtainCheckout(remote, revision.commit, options);
  return [root, source.path ?? revision.path];
}

/** The folder, or the one file, that a SOURCE names. It is fetched if need be, and holds a lesson. */
export async function locateLessons(
  address: ModuleAddress,
  options: FetchOptions,
): Promise<string> {
  const [root, path] = await rootOf(address, options);
  const location = path ? join(root, innerPath(root, '', path)) : root;
  if (lessonsAt(location).length > 0) return realpathSync.native(location);
  throw new TidepoolError(
    'bad-source',
    `There is no lesson in ${withoutCredentials(address.source)}.`,
    {
      hint: 'A lesson is a .md file whose front matter has `lesson: 1`. `tidepool lesson new` makes one.',
    },
  );
}

export const courseFolderOf = (location: string): string =>
  statSync(location).isFile() ? dirname(location) : location;
