import { accessFeature } from '../access/feature';
import { historyFeature } from '../history/feature';
import { modulePageFeature } from '../module-page/feature';
import { createUpkeepFeature } from '../modules/feature';
import { outputFeature } from '../output/feature';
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
const upkeepFeature = createUpkeepFeature(() => showSideView('modules'));
const lessonFeature = createLessonFeature(() => showSideView('learn'));

export const FEATURES = [
  modulePageFeature,
  upkeepFeature,
  accessFeature,
  outputFeature,
  historyFeature,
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
  ...modulePageFeature.commands,
  ...upkeepFeature.commands,
  ...accessFeature.commands,
  ...outputFeature.commands,
  ...historyFeature.commands,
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
