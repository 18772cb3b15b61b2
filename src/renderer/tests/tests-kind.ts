import { FlaskConical } from 'lucide-react';
import type { TestsTab } from '../../shared/session';
import { lastName } from '../access/summary';
import type { TabKind } from '../tabs/tab';
import { runShownTests, stopTests, testsOf } from './store';
import { TestControls } from './TestControls';
import { TestsView } from './TestsView';

export const testsKind: TabKind<TestsTab> = {
  icon: FlaskConical,
  View: TestsView,
  title: ({ project }) => `Tests of ${lastName(project)}`,
  own: {
    Controls: TestControls,
    hasVersionPicker: true,
    hasAccessMenu: true,
    run: runShownTests,
    stop: ({ id }) => stopTests(id),
    isRunning: ({ id }) => testsOf(id).isActive,
  },
};
