import { create } from 'zustand';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { Course, LessonSummary } from '../../shared/lessons';
import type { ModuleAddress } from '../../shared/run-request';
import { call } from '../bridge';
import { openScript } from '../scripts/script-files';
import { countSolved, loadProgress, useProgress } from './progress';
import { perform, type Work } from './work';

interface CoursesState {
  /** Absent until they have been read. The bundled one is first. */
  courses?: Course[];
  error?: ErrorReport;
  opening?: Work;
  /** What the last look for a newer version found. */
  news?: { key: string; message: string };
  /** Brings the Learn view into sight. The workbench provides it. */
  reveal?: () => void;
}

export const useCourses = create<CoursesState>(() => ({}));

/** The lesson before or after the one at `path`, in its course. */
export function lessonBeside(path: string | undefined, step: 1 | -1): LessonSummary | undefined {
  for (const { lessons } of useCourses.getState().courses ?? []) {
    const index = lessons.findIndex((lesson) => lesson.path === path);
    if (index >= 0) return lessons[index + step];
  }
  return undefined;
}

export async function loadCourses(): Promise<void> {
  try {
    const [courses] = await Promise.all([call('lessons.list'), loadProgress()]);
    useCourses.setState({ courses, error: undefined });
  } catch (error) {
    useCourses.setState({ error: toErrorReport(error) });
  }
}

export function fetchCourse(address: ModuleAddress, refresh = false): Promise<Course> {
  return perform(
    'Opening the course',
    (opening) => useCourses.setState({ opening }),
    (id) => call('lessons.open', { id, address, refresh }),
  );
}

/** Opens the first unfinished lesson of this course, or else of the one last worked on. */
export async function continueCourse(key?: string): Promise<void> {
  useCourses.getState().reveal?.();
  await loadCourses();
  const { courses = [] } = useCourses.getState();
  const { kept } = useProgress.getState();
  const latest = [...(kept?.values() ?? [])].findLast((each) =>
    courses.some((course) => course.key === each.course),
  );
  const course = courses.find((each) => each.key === (key ?? latest?.course)) ?? courses[0];
  const lesson =
    course?.lessons.find(
      ({ exercises }) => countSolved(kept, course.key, exercises) < exercises.length,
    ) ?? course?.lessons[0];
  // A course that was never begun starts at its start, which may have no exercise.
  const isBegun = [...(kept?.values() ?? [])].some((each) => each.course === course?.key);
  const path = (isBegun ? lesson : course?.lessons[0])?.path;
  if (path) await openScript(path);
}

/** Fetches a course by its SOURCE, lists it, and opens a lesson. It runs nothing. */
export async function openCourse(address: ModuleAddress): Promise<void> {
  useCourses.getState().reveal?.();
  await continueCourse((await fetchCourse(address)).key);
}

export async function chooseCourse(): Promise<void> {
  const course = await call('lessons.chooseFolder');
  if (course) await continueCourse(course.key);
}
