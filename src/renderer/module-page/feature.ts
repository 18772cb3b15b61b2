import { flushSync } from 'react-dom';
import type { modulePageCommands } from '../../shared/module-commands';
import type { ModulePage } from '../../shared/module-page';
import { type Feature, onTab } from '../commands/feature';
import type { CommandHandler } from '../commands/registry';
import { formCommands } from '../forms/commands';
import { openAsScript } from '../forms/form-actions';
import { togglePin } from '../modules/shelf-store';
import { openShell } from '../shell/open-shell';
import { updateTab } from '../tabs/store';
import type { ModuleTab, Tab } from '../tabs/tab';
import { focusPane } from '../ui/focus-pane';
import { useOffers } from '../ui/view-command';
import { usePages } from './store';

const pageOf = ({ id }: Tab): ModulePage | undefined => usePages.getState()[id]?.page;

function onPage(
  run: (tab: ModuleTab, page: ModulePage) => unknown,
  applies: (page: ModulePage) => boolean = () => true,
): CommandHandler {
  return onTab<ModuleTab>(
    (tab) => run(tab, pageOf(tab) as ModulePage),
    (tab) => {
      const page = pageOf(tab);
      return page !== undefined && applies(page);
    },
  );
}

function showing(section: ModuleTab['section']): CommandHandler {
  return onPage(({ id }) => {
    flushSync(() => updateTab<ModuleTab>(id, { section }));
    // A section that is still loading shows no pane yet, which leaves the page's header.
    const [header, first] = [
      ...document.querySelectorAll<HTMLElement>('.module-page .pane'),
    ].filter((pane) => pane.checkVisibility());
    focusPane(first ?? header);
  });
}

export const modulePageFeature: Feature<typeof modulePageCommands> = {
  commands: {
    'module.showCommands': showing('commands'),
    'module.showReadme': showing('readme'),
    'module.showSource': showing('source'),
    'module.showGraph': showing('graph'),
    'module.showDetails': showing('details'),
    'module.chooseTag': onPage(
      () => document.querySelector<HTMLElement>('.page-header select')?.focus(),
      ({ tags }) => tags.length > 0,
    ),
    'module.pin': onPage(({ id }, page) => togglePin(id, page)),
    'module.openAsScript': onPage((tab, page) => openAsScript(tab, page)),
    'module.openShell': onPage(
      (_tab, { name, address }) => openShell({ name, address }),
      ({ loadError }) => !loadError,
    ),
    ...formCommands,
  },
  stores: [useOffers],
};
