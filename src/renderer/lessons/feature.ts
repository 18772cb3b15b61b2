import type { lessonCommands } from '../../shared/lessons-ipc';
import { call } from '../bridge';
import { type Feature, onTab } from '../commands/feature';
import type { Tab } from '../tabs/tab';
import { checkLesson, connectChecks, type LessonTab, useChecks } from './checks';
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
      'lessons.check': onTab<Tab & LessonTab>(
        checkLesson,
        (tab) => 'text' in tab && tab.text.startsWith('---') && !useChecks.getState()[tab.id]?.work,
      ),
    },
    connect() {
      useCourses.setState({ reveal });
      connectWork();
      connectChecks();
    },
    stores: [useChecks],
  };
}
