import type { Course } from '../../shared/lessons';
import { lastName } from '../access/summary';
import { call } from '../bridge';
import { openScript } from '../scripts/script-files';
import { copyLink } from '../sharing/links';
import { activateTab, findTab, removeTab, updateTab, useTabs } from '../tabs/store';
import { fetchCourse, loadCourses, useCourses } from './courses';
import { resetProgress } from './progress';

/** Each revision has a folder of its own, so an open lesson would otherwise stay at the old one. */
async function reopenLessons(before: Course, after: Course): Promise<void> {
  const { tabs, activeId } = useTabs.getState();
  for (const tab of tabs) {
    if (tab.kind !== 'script' || tab.text !== tab.savedText) continue;
    if (!before.lessons.some(({ path }) => path === tab.path)) continue;
    const newer = after.lessons.find(({ path }) => lastName(path) === tab.name);
    if (!newer || newer.path === tab.path) continue;
    const shownId = useTabs.getState().activeId;
    await openScript(newer.path);
    const { fenceEdits, nuVersion } = tab;
    updateTab(useTabs.getState().activeId ?? '', { fenceEdits, nuVersion });
    removeTab(tab.id);
    if (tab.id !== activeId && shownId && findTab(shownId)) activateTab(shownId);
  }
}

export async function updateCourse(course: Course): Promise<void> {
  const { key, address, lessons } = course;
  if (!address) return;
  useCourses.getState().reveal?.();
  useCourses.setState({ news: undefined });
  const fetched = await fetchCourse(address, true);
  await Promise.all([loadCourses(), reopenLessons(course, fetched)]);
  const isSame = fetched.lessons[0]?.path === lessons[0]?.path;
  const message = isSame ? 'There is no newer version.' : 'Updated. Your progress is kept.';
  if (fetched.isRemote) useCourses.setState({ news: { key, message } });
}

interface CourseAction {
  suits: (course: Course) => boolean;
  run: (course: Course) => Promise<unknown> | undefined;
}

/** By the id of the command that does it to the course in view. A course's menu has them too. */
export const COURSE_ACTIONS = {
  'course.update': { suits: ({ isRemote }) => isRemote, run: updateCourse },
  'course.copyLink': {
    suits: ({ isRemote }) => isRemote,
    run: ({ address }) => address && copyLink({ kind: 'course', module: address }),
  },
  'course.export': { suits: () => true, run: ({ key }) => call('lessons.export', { course: key }) },
  'course.reset': {
    suits: () => true,
    run: ({ key, title }) => resetProgress({ course: key, title }),
  },
  'course.forget': {
    suits: ({ address }) => address !== undefined,
    run: ({ key }) => call('lessons.forget', { course: key }).then(loadCourses),
  },
} satisfies Record<string, CourseAction>;

export type CourseActionId = keyof typeof COURSE_ACTIONS;
