import type { tourCommands } from '../../shared/tour-ipc';
import { call } from '../bridge';
import type { Feature } from '../commands/feature';
import { showStep, useTour } from './store';
import { Tour } from './Tour';

export const tourFeature: Feature<typeof tourCommands> = {
  commands: {
    'tour.start': {
      run: () =>
        useTour.setState(({ timesAskedFor }) => ({ step: 0, timesAskedFor: timesAskedFor + 1 })),
    },
  },
  connect() {
    call('tour.claimFirstShowing').then(
      (isFirst) => isFirst && showStep(0),
      // A tour that cannot be remembered would come back at every start. Help still has it.
      () => undefined,
    );
  },
  Overlay: Tour,
};
