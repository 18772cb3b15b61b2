import type { embedCommands } from '../../shared/embeds-ipc';
import { listen } from '../bridge';
import { type Feature, onTab } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { isNushellScript } from '../scripts/is-nushell';
import type { ScriptTab } from '../tabs/tab';
import { EmbedsOverlay } from './EmbedsOverlay';
import { useReview } from './review-store';
import { reviewRefresh, reviewRemoval, reviewTests } from './script-reviews';
import { connectShellEntries, dropEntries, reviewAppend, useShellEntries } from './shell-entries';

const onScript = (run: (tab: ScriptTab) => unknown): CommandHandler => onTab(run, isNushellScript);
const onEntries = (run: () => unknown): CommandHandler => ({
  run,
  enabled: () => useShellEntries.getState().entries.length > 0,
});

export const embedFeature: Feature<typeof embedCommands> = {
  commands: {
    'embeds.refresh': onScript((tab) => reviewRefresh(tab)),
    'embeds.refreshOutputs': onScript((tab) => reviewRefresh(tab, ['outputs'])),
    'embeds.refreshExamples': onScript((tab) => reviewRefresh(tab, ['examples', 'docstrings'])),
    'embeds.remove': onScript(reviewRemoval),
    'embeds.makeTests': onScript(reviewTests),
    'embeds.append': onEntries(() => reviewAppend(false)),
    'embeds.saveEntries': onEntries(() => reviewAppend(true)),
    'embeds.dropEntries': onEntries(() => dropEntries(useShellEntries.getState().entries)),
  },
  connect() {
    connectShellEntries();
    listen('embeds.progress', (progress) => useReview.setState({ progress }));
  },
  stores: [useShellEntries],
  Overlay: EmbedsOverlay,
};
