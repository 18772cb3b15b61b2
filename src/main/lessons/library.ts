import { z } from 'zod';
import { toErrorReport } from '../../shared/errors';
import type { Course } from '../../shared/lessons';
import type { FetchOptions } from '../../shared/progress';
import { type ModuleAddress, moduleAddress } from '../../shared/run-request';
import { withoutCredentials } from '../modules/source';
import { StoredDocument } from '../store/stored-document';
import { bundledFolder, courseFolderOf, locateLessons, readCourse } from './course';

const entry = z.object({
  key: z.string(),
  title: z.string(),
  address: moduleAddress,
  isRemote: z.boolean(),
});

const opened = new StoredDocument<z.infer<typeof entry>[]>({
  file: 'courses.json',
  version: 1,
  field: 'courses',
  schema: z.array(entry),
  initial: () => [],
});

export const wasOpened = ({ source, path }: ModuleAddress): boolean =>
  opened.read().some(({ address }) => address.source === source && address.path === path);

/** Fetches a course if need be, and keeps it in the list. */
export async function openCourse(given: ModuleAddress, options: FetchOptions): Promise<Course> {
  const folder = courseFolderOf(await locateLessons(given, options));
  const found = readCourse(folder);
  if (folder === bundledFolder()) return found;
  const address = found.isRemote
    ? { ...given, source: withoutCredentials(given.source) }
    : { source: folder };
  const course = { ...found, address };
  opened.update((all) =>
    all.some(({ key }) => key === course.key)
      ? all.map((each) => (each.key === course.key ? course : each))
      : [...all, course],
  );
  return course;
}

/** Its progress stays, for when it is opened again. */
export function forgetCourse(key: string): void {
  opened.update((all) => all.filter((each) => each.key !== key));
}

/** The bundled course and those opened before, as they are now. It uses no network. */
export async function listCourses(): Promise<Course[]> {
  const others = opened.read().map(async (kept): Promise<Course> => {
    try {
      const location = await locateLessons(kept.address, { freshness: 'offline' });
      return readCourse(courseFolderOf(location), kept.address);
    } catch (error) {
      return { ...kept, lessons: [], error: toErrorReport(error) };
    }
  });
  return [readCourse(bundledFolder()), ...(await Promise.all(others))];
}
