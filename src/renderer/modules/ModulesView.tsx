import { ChevronRight, FolderOpen, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandRow } from '../commands/CommandButton';
import { openModule } from '../module-page/open-module';
import { Pane } from '../ui/Pane';
import { CacheSection } from './CacheSection';
import { ModuleSearch } from './ModuleSearch';
import { RegistriesSection } from './RegistriesSection';
import { ShelfLists } from './ShelfLists';
import { useUnfolded } from './upkeep';

export function ModulesView(): ReactNode {
  // A search hides the rest of the view, so a command that shows a part of it starts the field afresh.
  const timesAskedFor = useUnfolded((unfolded) => unfolded.timesAskedFor);
  return (
    <Pane title="Modules">
      <ModuleSearch key={timesAskedFor} verb="Open" onChoose={(source) => openModule({ source })}>
        <div className="side-list modules">
          <CommandRow command="module.openStandard" icon={Library} />
          <CommandRow command="module.openFolder" icon={FolderOpen} />
          <ShelfLists />
          <Disclosure title="Registries">
            <RegistriesSection />
          </Disclosure>
          <Disclosure title="Cache">
            <CacheSection />
          </Disclosure>
        </div>
      </ModuleSearch>
    </Pane>
  );
}

/** Its content is made anew whenever it opens, and so is up to date. */
function Disclosure({
  title,
  children,
}: {
  title: 'Registries' | 'Cache';
  children: ReactNode;
}): ReactNode {
  const open = useUnfolded((unfolded) => unfolded[title]);
  return (
    <details
      aria-label={title}
      open={open}
      onToggle={({ currentTarget }) => useUnfolded.setState({ [title]: currentTarget.open })}
    >
      <summary className="list-heading">
        <ChevronRight />
        {title}
      </summary>
      {open && children}
    </details>
  );
}
