import type { lessonCommands } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import { type Feature } from '../commands/feature';
import { chooseCourse, continueCourse, openLesson, useCourses } from './courses';
import { connectWork } from './work';

async function newLesson(): Promise<void> {
  const path = await call('lessons.new');
  if (path) await openLesson(path);
}

export function createLessonFeature(reveal: () => void): Feature<typeof lessonCommands> {
  return {
    commands: {
      'lessons.continue': { run: () => continueCourse() },
      'lessons.openFolder': { run: chooseCourse },
      'lessons.new': { run: newLesson },
    },
    connect() {
      useCourses.setState({ reveal });
      connectWork();
    },
  };
}
