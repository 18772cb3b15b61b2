import { embedFeature } from '../embeds/feature';
import { graphFeature } from '../graph/feature';
import { createProjectFeature } from '../project/feature';
import { taskFeature } from '../tasks/feature';
import { testFeature } from '../tests/feature';
import { showSideView } from './store';

const projectFeature = createProjectFeature(() => showSideView('project'));

export const FEATURES = [projectFeature, taskFeature, testFeature, graphFeature, embedFeature];

export const featureCommands = {
  ...projectFeature.commands,
  ...taskFeature.commands,
  ...testFeature.commands,
  ...graphFeature.commands,
  ...embedFeature.commands,
};
