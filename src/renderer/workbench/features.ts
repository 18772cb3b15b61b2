import { embedFeature } from '../embeds/feature';
import { graphFeature } from '../graph/feature';
import { createProjectFeature } from '../project/feature';
import { taskFeature } from '../tasks/feature';
import { testFeature } from '../tests/feature';
import { documentFeature } from '../documents/feature';
import { createLessonFeature } from '../lessons/feature';
import { referenceFeature } from '../reference/feature';
import { sharingFeature } from '../sharing/feature';
import { tourFeature } from '../tour/feature';
import { settingsFeature } from '../settings/feature';
import { showSideView } from './store';

const projectFeature = createProjectFeature(() => showSideView('project'));
const lessonFeature = createLessonFeature(() => showSideView('learn'));

export const FEATURES = [
  projectFeature,
  taskFeature,
  testFeature,
  graphFeature,
  embedFeature,
  documentFeature,
  lessonFeature,
  referenceFeature,
  sharingFeature,
  tourFeature,
  settingsFeature,
];

export const featureCommands = {
  ...projectFeature.commands,
  ...taskFeature.commands,
  ...testFeature.commands,
  ...graphFeature.commands,
  ...embedFeature.commands,
  ...documentFeature.commands,
  ...lessonFeature.commands,
  ...referenceFeature.commands,
  ...sharingFeature.commands,
  ...tourFeature.commands,
  ...settingsFeature.commands,
};
