import { FolderOpen, Library } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CommandRow } from '../commands/CommandButton';
import { openModule } from '../module-page/open-module';
import { Pane } from '../ui/Pane';
import { CacheSection } from './CacheSection';
import { ModuleSearch } from './ModuleSearch';
import { RegistriesSection } from './RegistriesSection';
import { ShelfLists } from './ShelfLists';

export function ModulesView(): ReactNode {
  return (
    <Pane title="Modules">
      <ModuleSearch verb="Open" onChoose={(source) => openModule({ source })}>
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
function Disclosure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details aria-label={title} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="list-heading">{title}</summary>
      {open && children}
    </details>
  );
}
